# How the gearhead is mounted.
rules:
  - id: mounting.input_seal
    title: Input seal with the motor below
    applies_to: {series: [HPGP, HPG], form: [gearhead, helical]}
    when: orientation is output_up
    require: has_option_d
    holds: The order code has option D.
    otherwise: The motor is not below the gear, or the gear rests and seldom starts.
    severity: caution
    advice: Grease can seep into the motor. Order option D, a sealed input bearing.
    source: Harmonic Drive gearhead catalog, page 124
    cases:
      - when: rest_time_s <= 0 s
        message: The motor is below the gear and runs without rest, but the order code has no option D.
      - when: frequent_starts
        message: The motor is below the gear and starts often, but the order code has no option D.
