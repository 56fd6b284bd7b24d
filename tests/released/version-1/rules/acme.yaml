rules:
  - id: acme.horizontal_axis
    title: Torque on a horizontal axis
    applies_to: {family: strain_wave, min_size: 20}
    when: orientation is horizontal
    require: peak_torque_nm <= 0.4 * peak_torque_rating_nm
    severity: violation
    message: The peak torque of {actual} is above the {limit} that we allow on {model}.
    advice: Go up a size.
    source: ACME design guide, section 4

  - id: acme.cases
    title: Cases for some models only
    applies_to: [{series: [CSF, CSG], form: [gearhead, housed_unit]}, {has_figure: [mass_kg]}]
    severity: caution
    message: "{actual} is past {limit} on {model}."
    advice: Ask the drive group.
    source: ACME design guide, section 5
    utilization: false
    field: temperature
    otherwise: The output turns one way.
    cases:
      - applies_to: {series: CSF, max_size: 25}
        when: [reverses, given surface_c]
        require: surface_c < 60 °C
        also: lubricant_c < 70 °C
      - applies_to: {family: planetary}
        require: [operation is not shock, "series not in [HPF]"]
        message: No shock on planetary gears.
        severity: violation

  - id: acme.complete
    title: Complete figures
    require: not figure_is_missing
    holds: Nothing is missing.
    severity: caution
    message: A figure is missing.
    advice: Ask the maker.
    source: ACME design guide, section 6
