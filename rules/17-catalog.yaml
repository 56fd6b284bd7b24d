# What geargate's own catalog lacks.
rules:
  - id: catalog.figure_missing
    title: Catalog figures
    require: not figure_is_missing
    holds: The catalog has every figure that this design calls for.
    severity: caution
    advice: Check these against the maker's catalog yourself, or supply the figures with --catalog.
    source: "Ours: a figure that we lack is never invented"
    cases:
      - when: not given peak_torque_rating_nm
        message: >-
          geargate holds no gear ratings for {model}, so its torque, speed and life are not
          checked.
      - message: "geargate lacks figures of {model} that this design calls for: {missing_figures}."
