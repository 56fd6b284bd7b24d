# The torque arm of a Hyponic RNYM gearmotor, and the driven shaft that carries the gearmotor.
rules:
  - id: torque_arm.length
    title: Torque arm length
    applies_to: {form: torque_arm}
    when: not has_makers_arm
    otherwise: The arm is the maker's own part.
    require: arm_length_m >= recommended_arm_length_m
    severity: caution
    message: The arm's length of {actual} is below the recommended {limit}.
    advice: A short arm raises every load around it. Lengthen it.
    source: Sumitomo Hyponic catalog, table J14

  - id: torque_arm.thickness
    title: Torque arm thickness
    applies_to: {form: torque_arm}
    when: not has_makers_arm
    otherwise: The arm is the maker's own part.
    require: arm_thickness_m >= recommended_arm_thickness_m
    severity: caution
    message: The arm's thickness of {actual} is below the recommended {limit}.
    advice: Use a thicker plate, or show its strength by your own calculation.
    source: Sumitomo Hyponic catalog, table J14

  - id: torque_arm.option_duty
    title: Duty of the maker's optional arm
    applies_to: {form: torque_arm}
    when: arm_is_maker_option
    require: [not frequent_starts, not arm_on_motor_side]
    holds: The optional arm is not used with frequent starts or on the motor side.
    otherwise: The arm is of your own design.
    severity: violation
    message: The maker's optional arm must not be used with frequent starts, or on the motor side.
    advice: Design an arm of your own, to the dimensions that `geargate models CODE` gives.
    source: Sumitomo Hyponic catalog, page J18

  - id: torque_arm.option_length
    title: Length of the maker's optional arm
    applies_to: {form: torque_arm}
    when: [has_makers_arm, given arm_length_m]
    require:
      - arm_length_m <= 1.005 * optional_arm_length_m
      - arm_length_m >= 0.995 * optional_arm_length_m
    otherwise: No length is given for an arm of the maker's.
    utilization: false
    severity: caution
    message: >-
      The design gives the arm a length of {arm_length_m}, but the maker's optional arm has
      {optional_arm_length_m}. The loads are calculated at the maker's length.
    advice: "Correct the length, or for an arm of your own set `maker_option: false`."
    source: Sumitomo Hyponic catalog, table J16; the half per cent is ours

  - id: torque_arm.load
    title: Torque arm load
    applies_to: {form: torque_arm}
    require: torque_arm_load_n <= allowable_arm_load_n
    severity: violation
    message: The load of {actual} on the torque arm exceeds the allowable {limit}.
    advice: Strengthen the arm and its stop, or use a longer arm of your own.
    source: Sumitomo Hyponic catalog, figure J17

  - id: torque_arm.bearing_load
    title: Driven shaft's bearing loads
    applies_to: {form: torque_arm}
    require:
      - driven_bearing_1_load_n <= allowable_bearing_load_n
      - driven_bearing_2_load_n <= allowable_bearing_load_n
    severity: violation
    message: A bearing of the driven shaft carries {actual}, more than the allowable {limit}.
    advice: Lengthen the arm, shorten the overhang, or spread the bearings.
    source: Sumitomo Hyponic catalog, figure J17

  - id: torque_arm.shaft_moment
    title: Driven shaft's bending moment
    applies_to: {form: torque_arm}
    require: driven_shaft_moment_nm <= allowable_shaft_moment_nm
    severity: violation
    message: The driven shaft's bending moment of {actual} exceeds the allowable {limit}.
    advice: Lengthen the arm, shorten the overhang, or use a stronger shaft.
    source: Sumitomo Hyponic catalog, figure J17
