# The load's inertia on the gear's stiffness, excited by the transmission error.
rules:
  - id: vibration.resonance
    title: Resonance
    applies_to: {family: strain_wave}
    require: resonance_separation_pct >= 10 %
    utilization: false
    severity: caution
    message: >-
      The output is held at {output_speed_nearest_resonance_rpm}, within {limit} of resonance, which
      lies between {resonant_input_speed_rpm} and {loaded_resonant_input_speed_rpm} at the input.
    advice: Pass through this speed quickly, or move the resonance with another size, ratio or inertia.
    source: Harmonic Drive engineering data, formulas 021-2 and 021-3; the band is ours
