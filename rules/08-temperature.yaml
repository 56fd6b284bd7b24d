# The product's temperature range. Component sets and housed units go by their lubricant's.
rules:
  - id: temperature.ambient_low
    title: Lowest ambient temperature
    applies_to: &with_range
      - form: [gearhead, helical, right_angle, input_shaft, hollow_shaft, torque_arm]
      - has_figure: [ambient_min_rating_c, ambient_max_rating_c]
    require: ambient_min_c >= ambient_min_rating_c
    also: ambient_max_c >= ambient_min_rating_c
    severity: violation
    message: The ambient temperature falls to {actual}, below the permitted {limit}.
    advice: Heat the enclosure, or ask the maker for a low-temperature build.
    source: &ranges Harmonic Drive gearhead catalog, pages 124 and 125

  - id: temperature.ambient_high
    title: Highest ambient temperature
    applies_to: *with_range
    require: ambient_max_c <= ambient_max_rating_c
    also: ambient_min_c <= ambient_max_rating_c
    severity: violation
    message: The ambient temperature rises to {actual}, above the permitted {limit}.
    advice: Cool or shield the gear, or ask the maker for a high-temperature build.
    source: *ranges

  - id: temperature.cold
    title: Frost
    applies_to: {family: planetary}
    require: ambient_min_c >= 0 °C
    also: ambient_max_c >= 0 °C
    severity: caution
    message: The ambient temperature falls to {actual}, below the {limit} in the catalog's safety notes.
    advice: The catalog's section on lubricants allows frost, but its safety notes do not. Ask the maker, and allow for more friction.
    source: Harmonic Drive gearhead catalog, safety page

  - id: temperature.surface
    title: Surface temperature
    applies_to:
      - form: [gearhead, helical, right_angle, input_shaft, hollow_shaft, torque_arm]
      - has_figure: surface_rating_c
    require: surface_c <= surface_rating_c
    severity: violation
    message: The housing reaches {actual}, above the permitted {limit}.
    advice: Mount the gear on more metal, cool it, or lower the average speed.
    source: *ranges

  - id: temperature.rise
    title: Temperature rise
    applies_to: {form: [component_set, housed_unit]}
    require: temperature_rise_k <= 40 K
    also: least_temperature_rise_k <= 40 K
    severity: violation
    message: The gear runs {actual} above the highest ambient temperature, more than {limit}.
    advice: Mount the gear on more metal, cool it, or lower the average speed.
    source: Harmonic Drive engineering data, note to table 016-2

  - id: temperature.special_range
    title: Air beyond the standard range
    applies_to: {form: [component_set, housed_unit]}
    when: lubricant_grade in [high_temperature, low_temperature]
    require: [ambient_max_c <= 40 °C, ambient_min_c >= 0 °C]
    also: [ambient_min_c <= 40 °C, ambient_max_c >= 0 °C]
    otherwise: The lubricant is a standard one, whose own range applies.
    severity: caution
    message: >-
      The air reaches {actual}, outside the gear's standard range of 0 to 40 °C. The range of
      {lubricant} is that of the lubricant alone, and does not cover seals and bearings.
    advice: Have the maker confirm the seals, the bearings and the ratings at this temperature.
    source: Harmonic Drive engineering data, table 016-2 and the notes on page 19
