# How often the gear may see an impact.
rules:
  - id: impact.count
    title: Number of impacts
    applies_to: {family: [planetary, strain_wave]}
    require: impact_count <= 10000
    message: The design has {actual} impacts, more than {limit}.
    advice: So frequent a load belongs in the duty cycle, where the peak rating applies to it.
    cases:
      - applies_to: {family: strain_wave}
        severity: violation
        source: Harmonic Drive engineering data, page 14
      - applies_to: {family: planetary}
        severity: caution
        source: "Ours: the limit for strain-wave gears, as none is printed for planetary ones"

  - id: impact.flex_cycles
    title: Flexing under impact
    applies_to: {family: strain_wave}
    require: impact_count <= permitted_impacts
    also: permitted_impacts >= 1
    severity: violation
    message: The design has {actual} impacts, but at this speed and duration the flexspline lasts {limit}.
    advice: Make the impacts fewer, shorter or slower, or keep them within the peak rating.
    source: Harmonic Drive engineering data, formula 013-1
