# Input and output speeds.
rules:
  - id: speed.input_max
    title: Top input speed
    require: max_input_speed_rpm <= max_input_speed_rating_rpm
    also:
      - impact_input_speed_rpm <= max_input_speed_rating_rpm
      - swing_input_speed_rpm <= max_input_speed_rating_rpm
    severity: violation
    message: The top input speed of {actual} exceeds the rating of {limit}.
    advice: Lower the top speed, or choose a lower ratio.
    cases: &flowcharts
      - applies_to: {form: [component_set, housed_unit]}
        source: Harmonic Drive engineering data, page 14
      - source: Harmonic Drive gearhead catalog, selection flowcharts

  - id: speed.input_average
    title: Average input speed
    require: average_input_speed_rpm <= average_input_speed_rating_rpm
    severity: violation
    message: The average input speed of {actual} exceeds the rating of {limit}.
    advice: The gear would run hot. Lengthen the rests, slow the cycle, or choose a lower ratio.
    source: Harmonic Drive gearhead catalog, selection flowcharts
    cases:
      - applies_to: {family: planetary}
        severity: caution
      - applies_to: {form: [component_set, housed_unit]}
        source: Harmonic Drive engineering data, page 14
      - applies_to: {family: [strain_wave, hyponic]}

  - id: speed.motor
    title: Motor speed
    require: max_input_speed_rpm <= motor_max_speed_rpm
    severity: violation
    message: The cycle needs {actual} at the input, but the motor reaches only {limit}.
    advice: Choose a lower ratio or a faster motor.
    cases: *flowcharts

  - id: speed.continuous
    title: Speed without rest
    applies_to: {family: strain_wave, form: gearhead}
    when: rest_time_s <= 0 s
    require: max_input_speed_rpm <= 3000 r/min
    otherwise: The cycle has a rest.
    severity: caution
    message: The cycle never rests and reaches {actual} at the input, above the {limit} advised for that.
    advice: Add the rests if the cycle has any; if not, slow it or choose a lower ratio.
    source: Harmonic Drive gearhead catalog, tables 050-1 and 058-1, note 6

  - id: speed.very_low
    title: Very low speed
    applies_to: {family: [planetary, strain_wave]}
    require: average_output_speed_rpm > 0.02 r/min
    severity: caution
    message: The output averages {actual}, which is not above {limit}.
    advice: So slow a bearing may run dry. Ask the maker.
    source: Harmonic Drive gearhead catalog, page 117
