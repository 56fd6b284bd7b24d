# The bearing behind the output flange or shaft.
rules:
  - id: output_bearing.moment
    title: Output bearing moment
    applies_to: &with_bearing
      form: [gearhead, helical, right_angle, input_shaft, hollow_shaft, housed_unit]
    require: output_moment_nm <= output_moment_rating_nm
    severity: violation
    message: The moment of {actual} on the output bearing exceeds the permissible {limit}.
    advice: Move the load nearer to the flange, support it with a bearing of its own, or choose a larger size.
    source: Harmonic Drive gearhead catalog, formula 116-1

  - id: output_bearing.static_safety
    title: Output bearing static safety
    applies_to: *with_bearing
    severity: violation
    advice: Lower the greatest forces or their arms, or choose a larger size.
    source: Harmonic Drive gearhead catalog, formulas 117-4 and 117-5, table 117-2
    cases:
      - when: high_precision
        require: static_safety_factor >= 3
        message: The static safety factor of {actual} is below the {limit} needed for high running accuracy.
      - when: operation is shock
        require: static_safety_factor >= 2
        message: The static safety factor of {actual} is below the {limit} needed under shock.
      - require: static_safety_factor >= 1.5
        message: The static safety factor of {actual} is below the {limit} needed in ordinary running.

  - id: output_bearing.life
    title: Output bearing life
    applies_to: *with_bearing
    when: not given cycles_per_min
    require: output_bearing_life_h >= required_life_h
    instead: output_bearing.oscillating_life
    severity: violation
    message: The output bearing's L10 life of {actual} is short of the required {limit}.
    advice: Lower the forces or their arms, or choose a larger size.
    source: Harmonic Drive gearhead catalog, formulas 116-2 to 117-2

  - id: output_bearing.oscillating_life
    title: Output bearing life in oscillation
    applies_to: *with_bearing
    when: given swing_deg
    require: oscillating_life_h >= required_life_h
    instead: output_bearing.life
    severity: violation
    message: In oscillation the output bearing's L10 life of {actual} is short of the required {limit}.
    advice: Lower the forces, their arms or the rate of swings, or choose a larger size.
    source: Harmonic Drive gearhead catalog, formula 117-3

  - id: output_bearing.cycle_life
    title: Output bearing life at the cycle's speed
    applies_to: *with_bearing
    when: given cycles_per_min
    require: output_bearing_life_h >= required_life_h
    instead: output_bearing.life
    utilization: false
    field: oscillation
    source: "Ours: the oscillation and the cycle describe one motion"
    cases:
      - when: cycle_outruns_swings
        severity: violation
        message: >-
          The cycle turns the output much further than the swings do. At the cycle's speed the output
          bearing lasts {actual}, short of the required {limit}.
        advice: Make the oscillation and the cycle agree, then lower the forces or choose a larger size.
      - severity: caution
        message: At the cycle's own speed the output bearing lasts {actual}, short of the required {limit}.
        advice: The cycle turns the output a little further than the swings do. Make the two agree.

  - id: output_bearing.rated_life
    title: Output bearing life against the gear's
    applies_to: *with_bearing
    when: not given required_life_h
    require: governing_bearing_life_h >= rated_life_h
    otherwise: The design states the life that it needs.
    severity: caution
    message: The output bearing's L10 life of {actual} is short of the gear's rated {limit}.
    advice: >-
      Give the life that the machine needs as required_life_h. To lengthen the bearing's life, lower
      the forces or their arms, or choose a larger size.
    source: "Ours: without a required life, a bearing should last as long as its gear is rated to"

  - id: output_bearing.radial_load
    title: Radial output load
    applies_to: &with_load_table
      - form: [gearhead, helical, right_angle, input_shaft, hollow_shaft]
      - has_figure: [output_radial_rating_n, output_axial_rating_n]
    require: max_radial_load_n <= output_radial_rating_n
    cases:
      - when: not given governing_bearing_life_h
      - when: governing_bearing_life_h < target_life_h
      - when: max_radial_load_n <= output_radial_rating_n
    otherwise: &life_suffices The load is above the permissible pure load, which only stands for a life, and that life is checked and met.
    severity: caution
    message: The radial load of {actual} exceeds the permissible pure radial load of {limit}.
    advice: &wears_out The bearing may wear out before the gear. Lower the load, or choose a larger size.
    source: &load_notes Harmonic Drive gearhead catalog, note 5 to tables 114-1 to 115-2

  - id: output_bearing.axial_load
    title: Axial output load
    applies_to: *with_load_table
    require: max_axial_load_n <= output_axial_rating_n
    cases:
      - when: not given governing_bearing_life_h
      - when: governing_bearing_life_h < target_life_h
      - when: max_axial_load_n <= output_axial_rating_n
    otherwise: *life_suffices
    severity: caution
    message: The axial load of {actual} exceeds the permissible pure axial load of {limit}.
    advice: *wears_out
    source: *load_notes

  - id: output_bearing.fretting
    title: Fretting
    applies_to: *with_bearing
    cases:
      - when: [swings, not given swing_deg, not only_holds]
        require: swept_angle_deg > 5 deg
      - when: [given swing_deg, swings, not only_holds]
        require: [swing_deg > 5 deg, swept_angle_deg > 5 deg]
      - when: given swing_deg
        require: swing_deg > 5 deg
    instead: output_bearing.life
    severity: caution
    message: The swing of {actual} is not above {limit}.
    advice: A swing that is so small builds no oil film, and the raceways fret. Ask the maker.
    source: Harmonic Drive gearhead catalog, note to formula 117-3

  - id: output_bearing.load_factor
    title: Load factor
    applies_to: *with_bearing
    when: output_is_loaded
    require: load_factor >= least_load_factor
    otherwise: The output bearing carries no external load.
    utilization: false
    severity: caution
    message: The load factor of {actual} is below {limit}, the least for {operation} running.
    advice: Too low a factor overstates the bearing's life. Raise it, or leave it out.
    source: Harmonic Drive gearhead catalog, table 117-1

  - id: output_bearing.force_missing
    title: Output arm without its force
    applies_to: *with_bearing
    require: not output_arm_lacks_force
    holds: Each arm has its force.
    severity: caution
    message: An arm is given without its force, so the output bearing is checked without that force.
    advice: Give the force, as 0 if there is none.
    source: "Ours: a missing number is not zero"

  - id: output_bearing.external_load
    title: External load on a component set
    applies_to: {form: component_set}
    severity: caution
    cases:
      - when: [external_load_n <= 0 N, flange_moment_nm > 0 N·m]
        require: flange_moment_nm <= 0 N·m
        message: A component set has no output bearing, so your own bearings must carry a moment of up to {actual}.
      - require: external_load_n <= 0 N
        message: >-
          A component set has no output bearing, so your own bearings must carry forces of up to
          {actual} and a moment of up to {flange_moment_nm}.
    advice: Check those bearings yourself, or choose a housed unit or a gearhead.
    source: "Ours: a component set is sold without an output bearing"
