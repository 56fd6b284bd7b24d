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
    cases:
      - when:
          - max_output_speed_rpm >= 0.1 * max_input_speed_rating_rpm
          - max_input_speed_rpm >= 4 * max_input_speed_rating_rpm
        message: >-
          The top input speed of {actual} exceeds the rating of {limit} many times over, so the
          speeds that are given may be the motor's.
        advice: >-
          Give torque and speed at the gear's output. For a log that was taken at the motor, set
          `motor_side_ratio` to the ratio of the gear that it drove.
        source: Harmonic Drive gearhead catalog, selection flowcharts; the doubt is ours
      - applies_to: {form: [component_set, housed_unit]}
        source: Harmonic Drive engineering data, page 14
      - source: Harmonic Drive gearhead catalog, selection flowcharts

  - id: speed.input_average
    title: Average input speed
    require: governing_input_speed_rpm <= average_input_speed_rating_rpm
    severity: violation
    message: The average input speed of {actual} exceeds the rating of {limit}.
    advice: The gear would run hot. Lengthen the rests, slow the cycle, or choose a lower ratio.
    source: Harmonic Drive gearhead catalog, selection flowcharts
    cases:
      - applies_to: {family: planetary}
        severity: caution
      - applies_to: {form: [component_set, housed_unit]}
        source: Harmonic Drive engineering data, page 14
      - severity: violation

  - id: speed.motor
    title: Motor speed
    require: max_input_speed_rpm <= motor_max_speed_rpm
    severity: violation
    message: The cycle needs {actual} at the input, but the motor reaches only {limit}.
    advice: Choose a lower ratio or a faster motor.
    cases:
      - applies_to: {form: [component_set, housed_unit]}
        source: Harmonic Drive engineering data, page 14
      - source: Harmonic Drive gearhead catalog, selection flowcharts

  - id: speed.continuous
    title: Speed in continuous running
    applies_to: [{family: strain_wave, form: gearhead}, {family: planetary}]
    when: continuous
    otherwise: The cycle rests often enough not to count as continuous.
    cases:
      - applies_to: {family: planetary}
        require: governing_input_speed_rpm <= average_input_speed_rating_rpm
        severity: violation
        message: The gear runs continuously at an average of {actual} at the input, above the rating of {limit}.
        advice: The gear would overheat. Add the rests if the cycle has any; if not, slow it or choose a lower ratio.
        source: Harmonic Drive gearhead catalog, notes 5 and 6 to the rating tables; what counts as continuous is ours
      - require: max_input_speed_rpm <= 3000 r/min
        severity: caution
        message: The gear runs continuously and reaches {actual} at the input, above the {limit} advised for that.
        advice: Add the rests if the cycle has any; if not, slow it or choose a lower ratio.
        source: Harmonic Drive gearhead catalog, tables 050-1 and 058-1, note 6; what counts as continuous is ours

  - id: speed.long_run
    title: Speed in a long run
    applies_to: &harmonic_drive {family: [planetary, strain_wave]}
    when:
      - continuous
      - not seldom_rests
      - governing_input_speed_rpm <= average_input_speed_rating_rpm
    require: running_input_speed_rpm <= average_input_speed_rating_rpm
    otherwise: No long rest hides a long run from the cycle's average speed.
    severity: caution
    cases:
      - when: [longest_run_s > 3600 s, not given continuous_run_rating_s]
        severity: violation
      - when: not given continuous_run_rating_s
      # Up to its rated speed, such a gear's longest run is printed, and speed.longest_run checks it.
      - when: [running_input_speed_rpm > rated_speed_rpm, longest_run_s <= continuous_run_rating_s]
    message: >-
      The gear runs for {longest_run_s} at a stretch and averages {actual} at the input while it runs,
      above the average speed rating of {limit}.
    advice: A rest cools the gear only after the run has heated it. Shorten the runs, slow them, or ask the maker.
    source: "Ours: the average speed rating limits heat, which a long rest does not average out; a run of over an hour is a violation"

  - id: speed.sealed
    title: Average speed with shaft seals
    applies_to: {has_figure: sealed_average_input_speed_rating_rpm}
    when: shaft_seals
    require: governing_input_speed_rpm <= sealed_average_input_speed_rating_rpm
    otherwise: No shaft seals are fitted.
    severity: violation
    message: The average input speed of {actual} exceeds the {limit} that is permitted with shaft seals. Seals are assumed unless the design says otherwise.
    advice: "The seals would overheat. Slow the cycle or choose a lower ratio; if none are fitted, give `shaft_seals: false`."
    source: Harmonic Drive SE gears catalog, note 2 to table 2.6.5

  - id: speed.longest_run
    title: Longest continuous run
    applies_to: {has_figure: [continuous_run_rating_s, no_load_continuous_run_rating_s]}
    # Up to the average speed rating, the gear may run for any length of time.
    when: [moves, running_input_speed_rpm > average_input_speed_rating_rpm, not seldom_rests]
    otherwise: The gear runs within its average speed rating, or that rating's own rule decides.
    advice: The seals of the hollow shaft heat the gear. Shorten the runs, slow them, or cool the housing.
    source: Harmonic Drive SE gears catalog, table 2.6.25; its use at other speeds is ours
    cases:
      # A faster run heats the gear sooner. If it is also long, speed.long_run says so.
      - when:
          - running_input_speed_rpm > rated_speed_rpm
          - longest_run_s <= continuous_run_rating_s
          - not continuous
        require: run_at_rated_speed_s <= continuous_run_rating_s
        severity: caution
        message: >-
          The gear runs for {longest_run_s} at a stretch, at {running_input_speed_rpm}. That is as many
          turns as {actual} at {rated_speed_rpm}, where the catalog allows {limit}.
      - when: [running_input_speed_rpm >= rated_speed_rpm, average_torque_nm >= rated_torque_nm]
        require: longest_run_s <= continuous_run_rating_s
        severity: violation
        message: &too_long >-
          The gear runs for {actual} at a stretch, at {running_input_speed_rpm}. The catalog allows
          {limit} at {rated_speed_rpm}.
      - when:
          - running_input_speed_rpm >= rated_speed_rpm
          - longest_run_s > no_load_continuous_run_rating_s
        require: longest_run_s <= no_load_continuous_run_rating_s
        severity: violation
        message: *too_long
      - when: running_input_speed_rpm >= 1.5 * rated_speed_rpm
        require: longest_run_s <= continuous_run_rating_s
        severity: violation
        message: *too_long
      - require: longest_run_s <= continuous_run_rating_s
        severity: caution
        message: *too_long

  - id: speed.very_low
    title: Very low speed
    applies_to: *harmonic_drive
    when: [given slow_stretch_s, slow_stretch_s > 600 s, not only_holds]
    require: slow_stretch_speed_rpm > 0.02 r/min
    otherwise: The output is not held at a very low speed for long.
    severity: caution
    message: The output turns at only {actual} for more than ten minutes at a stretch, which is not above {limit}.
    advice: A bearing that turns so slowly may run dry. Ask the maker.
    source: Harmonic Drive gearhead catalog, page 117; the ten minutes are ours
