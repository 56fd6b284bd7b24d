# What geargate's own catalog lacks.
rules:
  - id: catalog.figure_missing
    title: Catalog figures
    require: not figure_is_missing
    holds: The catalog has every figure that this design calls for.
    severity: caution
    advice: Check these against the maker's catalog yourself, or supply the figures with --catalog.
    source: "Ours: a check cannot be made without its figure"
    cases:
      - when: not given peak_torque_rating_nm
        message: >-
          geargate holds no gear ratings for {model}, so its torque, speed and life are not
          checked.
      - when:
          - given input_load_rating_life_h
          - not given input_moment_rating_nm
          - given input_load_is_as_rated
          - not input_load_is_as_rated
        message: >-
          The catalog rates the input shaft of {model} only for a pure radial load at one point, so a
          load with another arm or an axial part cannot be checked. In all, geargate lacks: {missing_figures}.
        advice: >-
          If the belt pulls at the point in the maker's drawing or nearer to the housing, and there is
          no axial load, give input_load.radial_arm_m as 0. Otherwise ask the maker.
      - message: "geargate lacks figures of {model} that this design calls for: {missing_figures}."

  - id: catalog.inferred
    title: Inferred ratings
    applies_to: {series: SHF}
    require: not ratings_are_inferred
    holds: The ratings are printed for this model.
    severity: caution
    message: >-
      geargate holds no printed table for {model}. Its ratings are inferred from the CSF, SHG and HFUS
      gears of the same size and ratio.
    advice: Compare the figures that `geargate models CODE` shows with the maker's own table.
    source: "Ours: an inferred figure is never passed off as a printed one"

  - id: catalog.bearing_unconfirmed
    title: Output bearing of a lightweight unit
    applies_to: {version: 2UH-LW}
    when: [bearing_needs_confirming, given output_is_loaded]
    require: not output_is_loaded
    holds: The output bearing carries no external load.
    otherwise: No load is checked against a bearing of another version.
    severity: caution
    message: >-
      The catalog has no bearing table for {model}, so its loads are checked against the bearing of
      the standard version. Other lightweight units permit less than their standard versions.
    advice: Ask the maker for the permissible moment and the load ratings of this unit.
    source: "Ours: the Harmonic Drive SE gears catalog prints no bearing table for this version"
