# The wave generator on the user's own input shaft.
rules:
  - id: wave_generator.bore
    title: Wave generator bore
    applies_to: &on_own_shaft
      {family: strain_wave, form: [component_set, housed_unit], has_input_bearings: false}
    utilization: false
    severity: violation
    cases:
      - when: coupling is rigid
        require: bore_mm <= plug_max_bore_mm
        message: The bore of {actual} exceeds the {limit} that the wave generator's plug allows.
        advice: Use a thinner shaft, or choose a larger size.
        source: Harmonic Drive engineering data, page 27
      - require: [bore_mm <= hub_max_bore_mm, bore_mm >= hub_min_bore_mm]
        message: The bore of {actual} is outside the hub's range, {hub_min_bore_mm} to {hub_max_bore_mm}.
        advice: "Change the shaft, or for a larger bore mount the plug directly, with `coupling: rigid`."
        source: Harmonic Drive engineering data, page 27

  - id: wave_generator.thrust
    title: Wave generator thrust
    applies_to: *on_own_shaft
    require: wave_generator_thrust_n <= thrust_capacity_n
    severity: violation
    message: The wave generator thrusts with {actual}, more than the {limit} that the input shaft takes.
    advice: Give the input shaft a stronger thrust bearing. The thrust acts both ways.
    source: Harmonic Drive engineering data, table 027-3
