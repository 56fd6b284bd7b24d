# The grease or oil.
rules:
  - id: lubricant.ambient_low
    title: Lubricant's lowest ambient temperature
    applies_to: &harmonic_drive {family: [planetary, strain_wave]}
    require: ambient_min_c >= lubricant_ambient_min_c
    also: ambient_max_c >= lubricant_ambient_min_c
    instead: temperature.ambient_low
    severity: violation
    message: The ambient temperature falls to {actual}, below the {limit} that {lubricant} allows.
    advice: Heat the enclosure. The gear has a range of its own, which no lubricant widens.
    source: &ranges Harmonic Drive engineering data, pages 16 and 19
    cases:
      - applies_to: {family: strain_wave}
        when: [not given ambient_min_rating_c, ambient_min_c >= -10 °C]
        advice: Heat the enclosure, or use the grease 4B No.2, which allows -10 °C, on a size that it is listed for.
      - applies_to: {family: strain_wave}
        when: not given ambient_min_rating_c
        advice: Heat the enclosure, or ask the maker for a low-temperature build.
      # Where the gear has a range of its own, its factory grease goes by that, unless it allows less.
      - when: not has_factory_lubricant
      - applies_to: {family: strain_wave}
        when: lubricant_ambient_min_c > ambient_min_rating_c
      - applies_to: {family: strain_wave}
        when: ambient_min_c >= ambient_min_rating_c

  - id: lubricant.ambient_high
    title: Lubricant's highest ambient temperature
    applies_to: *harmonic_drive
    require: ambient_max_c <= lubricant_ambient_max_c
    also: ambient_min_c <= lubricant_ambient_max_c
    instead: temperature.ambient_high
    severity: violation
    message: The ambient temperature rises to {actual}, above the {limit} that {lubricant} allows.
    advice: Cool or shield the gear. The gear has a range of its own, which no lubricant widens.
    source: *ranges
    cases:
      - applies_to: {family: strain_wave}
        when: [not given ambient_max_rating_c, ambient_max_c <= 70 °C]
        advice: Cool or shield the gear, or use the grease 4B No.2, which allows 70 °C, on a size that it is listed for.
      - applies_to: {family: strain_wave}
        when: not given ambient_max_rating_c
        advice: Cool or shield the gear, or ask the maker for a high-temperature build.
      # Where the gear has a range of its own, its factory grease goes by that, unless it allows less.
      - when: not has_factory_lubricant
      - applies_to: {family: strain_wave}
        when: lubricant_ambient_max_c < ambient_max_rating_c
      - applies_to: {family: strain_wave}
        when: ambient_max_c <= ambient_max_rating_c

  - id: lubricant.temperature
    title: Lubricant temperature
    applies_to: *harmonic_drive
    advice: Choose a lubricant for this temperature, or bring the gear within the range.
    cases:
      - when: given lubricant_max_c
        require: [lubricant_c <= lubricant_max_c, lubricant_c >= lubricant_min_c]
        also: surface_c <= lubricant_max_c
        severity: violation
        message: >-
          The lubricant is at {actual}, outside the range of {lubricant}, {lubricant_min_c} to
          {lubricant_max_c}.
        source: Harmonic Drive engineering data, page 19
      - when: lubricant is Flexolub-A1
        require: [lubricant_c <= 70 °C, lubricant_c >= lubricant_ambient_min_c]
        also: surface_c <= 70 °C
        severity: caution
        message: The lubricant is at {actual}. Beyond {limit}, the ratings on {lubricant} need the maker's approval.
        source: Harmonic Drive SE gears catalog, note 5 to table 3.32
      - require: [lubricant_c <= 80 °C, lubricant_c >= lubricant_ambient_min_c]
        also: surface_c <= 80 °C
        severity: caution
        message: The lubricant is at {actual}. No range is printed for {lubricant}, and beyond {limit} it is in doubt.
        source: "Ours: the ambient range and the 40 K rise of Harmonic Drive engineering data, table 016-2"

  - id: lubricant.factory_fill
    title: Factory grease
    applies_to:
      form: [gearhead, helical, right_angle, input_shaft, hollow_shaft, housed_unit]
    require: has_factory_lubricant
    holds: It runs on the grease that it ships with.
    severity: caution
    message: "{model} ships filled with {factory_lubricant}, but the design has {lubricant}."
    advice: Lubricants must not be mixed. Order the gear with this one, or keep the factory's.
    source: Harmonic Drive gearhead catalog, pages 124 and 125; Harmonic Drive engineering data, page 17

  - id: lubricant.compatibility
    title: Grease for the size and ratio
    applies_to: {family: strain_wave}
    when: [lubricant_kind is grease, lubricant_grade is standard]
    require: grease_is_listed
    holds: The grease is listed for this size and ratio.
    otherwise: The tables of greases do not restrict oils or special lubricants.
    severity: violation
    message: "{lubricant} is not listed for size {size} at ratio {ratio}."
    advice: Use the standard grease, which `geargate models CODE` names, or another that the tables list.
    source: Harmonic Drive engineering data, tables 016-4 and 016-5

  - id: lubricant.special
    title: Special lubricant
    applies_to: *harmonic_drive
    require: lubricant_grade is standard
    holds: The lubricant is a standard one.
    severity: caution
    message: "{lubricant} is a special lubricant, of the grade {lubricant_grade}."
    advice: Have the maker confirm the ratings and the life on this lubricant.
    source: Harmonic Drive engineering data, page 19

  - id: lubricant.one_direction
    title: One direction at constant load
    applies_to: {family: strain_wave}
    when: [continuous, reverse_travel_pct < 1 %, not given swing_deg]
    require: running_torque_variation_pct > 10 %
    otherwise: The gear rests or reverses.
    utilization: false
    field: duty_cycle
    severity: caution
    advice: If the cycle rests or reverses, give that, with signed speeds. If not, ask the maker.
    cases:
      - when: [given orientation, orientation is output_down]
        message: >-
          The gear turns one way continuously, at a torque that varies by only {actual}, and its
          output points down: the very case in which the maker warns that lubrication can fail.
        source: Harmonic Drive gearhead catalog, note to table 050-1; the thresholds are ours
      - message: >-
          The gear turns one way continuously, at a torque that varies by only {actual}, so its
          lubrication can fail.
        source: Harmonic Drive engineering data, page 17; the thresholds are ours

  - id: lubricant.oil_high_speed
    title: Large gear near its speed on oil
    applies_to: {family: strain_wave, min_size: 50}
    when: lubricant_kind is oil
    require:
      - max_input_speed_rpm < 0.9 * max_input_speed_rating_rpm
      - average_input_speed_rpm < 0.9 * average_input_speed_rating_rpm
    otherwise: The gear runs on grease.
    severity: caution
    message: An input speed of {actual} is not below {limit}, which is 90 % of its rating.
    advice: Near its ratings a gear of this size may be starved of oil. Slow it, or ask the maker.
    source: Harmonic Drive engineering data, page 18; the 90 % is ours

  - id: lubricant.grease_derating
    title: Large gear at ratio 50 on grease
    applies_to: {family: strain_wave, min_size: 50, ratio: 50}
    when: lubricant_kind is grease
    otherwise: The gear runs on oil.
    severity: caution
    advice: Run this size and ratio on oil, or ask the maker.
    source: Harmonic Drive SE gears catalog, note 1 to table 1.1.4
    cases:
      - applies_to: {form: component_set}
        when: rating_is_halved_on_grease
        require: average_torque_nm <= rated_torque_nm
        severity: violation
        message: The average torque of {actual} exceeds {limit}, the most for which this set may run on grease.
      - when: rating_is_halved_on_grease
        require: average_torque_nm <= rated_torque_nm
        message: The average torque of {actual} exceeds {limit}, the rated torque on grease.
      - require: average_torque_nm <= 0.5 * rated_torque_nm
        message: The average torque of {actual} exceeds {limit}, half the rated torque.
        source: "Ours: the SE gears catalog halves the rating of other series on grease, so the same is advised here"

  - id: lubricant.change_interval
    title: Lubricant change
    applies_to: {family: strain_wave}
    severity: caution
    cases:
      - when: lubricant_kind is oil
        require: lubricant_kind is grease
        message: The oil must be changed after the first 100 h, and then every 1,000 h or 6 months.
        advice: Put this into the maintenance plan, with shorter intervals for hard duty.
        source: Harmonic Drive engineering data, page 18
      - when:
          - not given grease_life_revolutions
          - given longest_grease_change_h
          - given required_life_h
          - longest_grease_change_h < required_life_h
        require: longest_grease_change_h >= required_life_h
        message: >-
          Even at {grease_life_rating_c} the grease would last only {actual}, short of the required
          {limit}. At {gear_temperature_c} it lasts less.
        advice: Read its life from the maker's graph and give it as grease_life_revolutions. Then plan the changes.
        source: Harmonic Drive SE gears catalog, pages 351 and 352
      - require: grease_change_h >= required_life_h
        message: The grease lasts {actual}, short of the required {limit}.
        advice: Plan a grease change, run the gear cooler, or choose a longer-lived grease.
        source: Harmonic Drive engineering data, formula 017-1
