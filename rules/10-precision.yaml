# Accuracy and stiffness against what the design asks.
rules:
  - id: precision.backlash
    title: Backlash
    require: backlash_arcmin <= max_backlash_arcmin
    severity: violation
    message: The gear has up to {actual} of backlash, more than the {limit} that the design tolerates.
    advice: A planetary gear has less with option BL1. For what a strain-wave gear really loses on reversal, give precision.max_hysteresis_arcmin.
    source: Harmonic Drive gearhead catalog, tables of backlash and stiffness
    cases:
      - when: [coupling is rigid, given max_backlash_arcmin]
        require: coupling is rigid
        source: Harmonic Drive engineering data, page 20
      - severity: violation
    holds: The backlash is the play in the Oldham coupling, so a rigidly mounted wave generator has none.

  - id: precision.hysteresis
    title: Hysteresis loss
    severity: violation
    message: The gear's hysteresis loss of up to {actual} exceeds the {limit} that the design tolerates.
    cases:
      - applies_to: {family: planetary} # its "backlash" is defined as the hysteresis loss
        require: backlash_arcmin <= max_hysteresis_arcmin
        advice: Order it with option BL1 where that is offered, or measure the position at the output.
        source: Harmonic Drive gearhead catalog, figure 018-1
      - require: hysteresis_arcmin <= max_hysteresis_arcmin
        advice: Choose a higher ratio, or measure the position at the output.
        source: Harmonic Drive engineering data, page 20

  - id: precision.hysteresis_advice
    title: Hysteresis beyond the tolerated backlash
    applies_to: {family: strain_wave}
    when:
      - given max_backlash_arcmin
      - not given max_hysteresis_arcmin
    cases:
      - when: coupling is rigid
      - when: backlash_arcmin <= max_backlash_arcmin
    require: hysteresis_arcmin <= max_backlash_arcmin
    otherwise: No limit on backlash is met that the hysteresis loss could be mistaken for.
    severity: caution
    message: >-
      The gear meets the tolerated backlash of {limit}, but its hysteresis loss is up to {actual}.
      That loss is what a planetary gear's "backlash" means.
    advice: Give precision.max_hysteresis_arcmin, the error that the machine tolerates when the torque reverses.
    source: "Ours: the catalogs use the word backlash for two things"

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

  - id: precision.tilt
    title: Tilt of the output
    applies_to: {family: [planetary, strain_wave]}
    require: output_tilt_arcmin <= max_tilt_arcmin
    severity: violation
    message: The output flange tilts by {actual}, more than the {limit} that the design tolerates.
    advice: Move the load nearer to the flange, or choose a larger size or a stiffer bearing.
    source: "Ours: the greatest moment over the bearing's moment stiffness"
