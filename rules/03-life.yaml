# Fatigue life of the gear.
rules:
  - id: life.gear
    title: Gear life
    require: gear_life_h >= required_life_h
    severity: violation
    message: The gear's L10 life of {actual} is short of the required {limit}.
    advice: >-
      Life falls with about the cube of the average torque. Lower the torque, or choose a larger
      size.
    cases:
      - applies_to: {family: strain_wave}
        source: Harmonic Drive engineering data, formula 012-1
      - source: Harmonic Drive gearhead catalog, selection flowcharts

  - id: life.rated
    title: Rated life
    applies_to: {has_figure: rated_life_h}
    require: gear_life_h >= rated_life_h
    otherwise: The design states the life that it needs.
    message: The gear's L10 life of {actual} is short of the series' rated {limit}.
    advice: The maker's procedure asks for the rated life. Lower the torque, or choose a larger size.
    source: Harmonic Drive engineering data, page 14
    cases:
      - applies_to: {family: strain_wave}
        when: not given required_life_h
        severity: violation
      - applies_to: {family: strain_wave}
        severity: caution
      - when: [not given required_life_h, only_speed_shortens_life]
        severity: caution
        advice: The only cause is the average input speed. Bring that within its rating, and this caution goes too.
        source: &ours "Ours: without a required life, the gear should last its rated life"
      - when: not given required_life_h
        severity: caution
        advice: Give the life that the machine needs as required_life_h, or choose a larger size.
        source: *ours
