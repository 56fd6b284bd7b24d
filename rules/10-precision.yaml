# Accuracy and stiffness against what the design asks.
rules:
  - id: precision.backlash
    title: Backlash
    require: backlash_arcmin <= max_backlash_arcmin
    severity: violation
    message: The gear has up to {actual} of backlash, more than the {limit} that the design tolerates.
    advice: Order a planetary gear with option BL1, or choose a strain-wave gear.
    source: Harmonic Drive gearhead catalog, tables of backlash and stiffness

  - id: precision.windup
    title: Wind-up
    require: windup_arcmin <= max_windup_arcmin
    severity: violation
    message: At the peak torque the gear winds up by {actual}, more than the {limit} that the design tolerates.
    advice: Lower the peak torque, or choose a larger and so stiffer size.
    cases:
      - applies_to: {family: strain_wave}
        source: Harmonic Drive engineering data, page 20
      - when: not given windup_offset_arcmin # as with NR6
        also: elastic_windup_arcmin <= max_windup_arcmin
        source: Harmonic Drive gearhead catalog, formula 018-1
      - source: Harmonic Drive gearhead catalog, formula 018-1; the line below 15 % of rated torque is ours

  - id: precision.transmission_error
    title: Transmission error
    require: transmission_error_arcmin <= max_transmission_error_arcmin
    severity: violation
    message: The gear's transmission error of {actual} exceeds the {limit} that the design tolerates.
    advice: Choose a strain-wave gear or a larger size, or measure the position at the output.
    source: &performance Harmonic Drive gearhead catalog, performance tables

  - id: precision.repeatability
    title: Repeatability
    require: repeatability_arcsec <= max_repeatability_arcsec
    severity: violation
    message: The gear repeats to ±{actual}, worse than the ±{limit} that the design tolerates.
    advice: Choose a strain-wave gear or a larger size, or measure the position at the output.
    source: *performance
