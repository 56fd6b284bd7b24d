# The bearings of a gear that has an input shaft of its own.
rules:
  - id: input_bearing.moment
    title: Input bearing moment
    applies_to: &with_input_shaft {has_input_bearings: true}
    require: input_moment_nm <= input_moment_rating_nm
    cases:
      - when: given input_moment_rating_nm
      - when: not input_load_is_as_rated
    otherwise: The load is a radial one at the point for which the catalog rates it.
    severity: violation
    message: The moment of {actual} on the input bearing exceeds the permissible {limit}.
    advice: Move the pulley or pinion nearer to the housing, or lower the belt's tension.
    source: Harmonic Drive gearhead catalog, formula 119-1

  - id: input_bearing.radial_load
    title: Radial input load
    applies_to: *with_input_shaft
    require: max_input_radial_load_n <= input_radial_rating_n
    severity: violation
    message: The radial input load of {actual} exceeds the permissible {limit}.
    advice: Use a larger pulley, or carry it on bearings of its own.
    cases:
      # These ratings are for a pure radial load at one point. For any other, they prove no pass.
      - applies_to: &in_se_catalog {form: housed_unit}
        when: [not given input_moment_rating_nm, not input_load_is_as_rated]
        require:
          - max_input_radial_load_n <= input_radial_rating_n
          - input_moment_nm <= input_moment_rating_nm
        source: &se_tables Harmonic Drive SE gears catalog, tables of input bearings
      - applies_to: *in_se_catalog
        source: *se_tables
      - source: Harmonic Drive gearhead catalog, page 118

  - id: input_bearing.axial_load
    title: Axial input load
    applies_to: *with_input_shaft
    require: max_input_axial_load_n <= input_axial_rating_n
    cases:
      - when: given input_axial_rating_n
      - when: max_input_axial_load_n > 0 N
    otherwise: The input shaft has no axial load.
    severity: violation
    message: The axial input load of {actual} exceeds the permissible {limit}.
    advice: Take the thrust in a bearing of your own, or choose a larger size.
    source: Harmonic Drive gearhead catalog, page 118

  - id: input_bearing.life
    title: Input bearing life
    applies_to: *with_input_shaft
    require: input_bearing_life_h >= required_life_h
    severity: violation
    message: The input bearing's L10 life of {actual} is short of the required {limit}.
    advice: Lower the input forces or their arms, or choose a larger size.
    cases:
      - applies_to: *in_se_catalog
        source: *se_tables
      - source: Harmonic Drive gearhead catalog, formulas 119-2 to 119-5

  - id: input_bearing.rated_life
    title: Input bearing life against the gear's
    applies_to: *with_input_shaft
    when: not given required_life_h
    require: input_bearing_life_h >= rated_life_h
    otherwise: The design states the life that it needs.
    severity: caution
    message: The input bearing's L10 life of {actual} is short of the gear's rated {limit}.
    advice: >-
      Give the life that the machine needs as required_life_h. To lengthen the bearing's life, lower
      the input forces or their arms, or choose a larger size.
    source: "Ours: without a required life, a bearing should last as long as its gear is rated to"

  - id: input_bearing.force_missing
    title: Input arm without its force
    applies_to: *with_input_shaft
    require: not input_arm_lacks_force
    holds: Each arm has its force.
    severity: caution
    message: An arm is given without its force, so the input bearing is checked without that force.
    advice: Give the force, as 0 if there is none.
    source: "Ours: a missing number is not zero"
