# Whether the motor can drive the load, and its brake can hold it.
rules:
  - id: motor.torque
    title: Motor torque
    require: driving_torque_nm <= motor_output_torque_nm
    severity: violation
    message: >-
      The load needs {actual}, but even without losses the motor gives only {limit} at the output.
    advice: Choose a stronger motor or a higher ratio, or lengthen the ramps.
    source: "Ours: the motor's peak torque times the ratio"

  - id: motor.torque_with_losses
    title: Motor torque with losses
    when: driving_torque_nm <= motor_output_torque_nm
    require: required_motor_peak_torque_nm <= motor_peak_torque_nm
    instead: motor.torque
    severity: caution
    message: With the gear's losses the motor needs up to {actual}, but it gives only {limit}.
    advice: >-
      Choose a stronger motor or a higher ratio. If the efficiency is assumed, read the real one from
      the maker's graph and give it as `efficiency`.
    source: "Ours: the load through the gear's efficiency, its starting torque, and the rotor's inertia"

  - id: motor.rms_torque
    title: Motor RMS torque
    advice: The motor would overheat. Choose a stronger motor or a higher ratio, or add unloaded rests.
    source: "Ours: a motor heats with the square of its torque"
    cases:
      - when: lossless_motor_rms_torque_nm > motor_rated_torque_nm
        require: lossless_motor_rms_torque_nm <= motor_rated_torque_nm
        severity: violation
        message: >-
          Even without the gear's losses, the motor's RMS torque of {actual} exceeds its rated {limit}.
      - require: required_motor_rms_torque_nm <= motor_rated_torque_nm
        severity: caution
        message: With the gear's losses, the motor's RMS torque of {actual} exceeds its rated {limit}.

  - id: holding.back_drive
    title: Holding the load
    require: required_brake_torque_nm <= brake_torque_nm
    severity: caution
    advice: >-
      Without power, the load can turn the gear backwards. Fit a brake that holds it, or make sure
      that this does no harm.
    source: "Ours: a gear's friction is not counted on to hold a load"
    cases:
      - when: given back_driving_torque_nm
        message: >-
          Holding {holding_torque_nm} at the output takes {actual} at the motor, but the brake gives
          {limit}. The gear turns backwards at {back_driving_torque_nm} at the most, and typically at
          a half to a third of that, so it does not count as holding the load.
      - message: >-
          Holding {holding_torque_nm} at the output takes {actual} at the motor, but the brake gives
          {limit}.
