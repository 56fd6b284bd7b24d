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

  - id: motor.least_torque
    title: Motor torque to accelerate, brake and hold
    when: driving_torque_nm <= motor_output_torque_nm
    require: least_motor_peak_torque_nm <= motor_peak_torque_nm
    otherwise: The motor is too weak to drive the load, which motor.torque says.
    severity: violation
    message: >-
      Even with the gear's losses in its favour, the motor needs {actual} to accelerate, brake or hold
      the load and its own rotor. It gives only {limit}.
    advice: Lengthen the ramps, or choose a stronger motor. A higher ratio helps only if the rotor is not the main load.
    source: "Ours: the load, and the rotor's inertia, without any loss that works against the motor"
    cases:
      - when: [given brake_torque_nm, brake_torque_nm > 0 N·m, rest_time_s > 0 s, holding_torque_nm >= peak_torque_nm]
        severity: caution
        advice: If the brake is applied before this torque acts, the motor does not have to hold it.
      - severity: violation

  - id: motor.torque_with_losses
    title: Motor torque with losses
    when:
      - driving_torque_nm <= motor_output_torque_nm
      - least_motor_peak_torque_nm <= motor_peak_torque_nm
    require: required_motor_peak_torque_nm <= motor_peak_torque_nm
    otherwise: The motor is too weak even without losses, which another rule says.
    severity: caution
    message: Once the gear's losses are allowed for, the motor needs up to {actual}, but it gives only {limit}.
    advice: >-
      Choose a stronger motor, or lengthen the ramps. If the efficiency is assumed, read the real one
      from the maker's graph and give it as `efficiency`.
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
        advice: >-
          The motor may overheat. If the efficiency is assumed, read the real one from the maker's graph
          and give it as `efficiency`. Otherwise choose a stronger motor, or add unloaded rests.

  - id: holding.back_drive
    title: Holding the load
    require: required_brake_torque_nm <= brake_torque_nm
    severity: caution
    advice: >-
      Without power, the load can turn the gear backwards. Fit a brake that holds it, or make sure
      that this does no harm.
    source: "Ours: a gear's friction is not counted on to hold a load"
    cases:
      - when: [rest_time_s <= 0 s, not given moves_repeat]
        message: >-
          The cycle has no rest that shows what it takes to hold the load. If that is its peak of
          {holding_torque_nm}, it takes {actual} at the motor, but the brake gives {limit}.
        advice: Add a rest with the torque that the load exerts at standstill, or fit a brake that holds the peak.
      - when: given back_driving_torque_nm
        message: >-
          Holding {holding_torque_nm} at the output takes {actual} at the motor, but the brake gives
          {limit}. The gear turns backwards at {back_driving_torque_nm} at the most, and typically at
          a half to a third of that, so it does not count as holding the load.
      - message: >-
          Holding {holding_torque_nm} at the output takes {actual} at the motor, but the brake gives
          {limit}.
