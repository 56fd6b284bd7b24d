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
      - when: continuous
        message: The motor is below the gear and runs continuously, but the order code has no option D.
      - when: frequent_starts
        message: The motor is below the gear and starts often, but the order code has no option D.

  - id: order.flange
    title: Motor flange
    applies_to: {family: [planetary, strain_wave], form: [gearhead, helical, right_angle]}
    when: given flange_is_made
    require: flange_is_made
    holds: The catalog does not exclude this motor flange for the model.
    otherwise: The order code names no motor flange.
    severity: violation
    message: The motor flange in {motor_flange} is not made for {model}.
    advice: Choose another flange or another ratio.
    source: Harmonic Drive gearhead catalog, notes to the dimension tables
