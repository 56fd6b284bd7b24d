# The torque that the bolted joints carry by friction. Several carry less than the gear does.
rules:
  - id: bolts.output_flange
    title: Output flange bolts
    applies_to:
      - form: [gearhead, helical, right_angle, input_shaft, hollow_shaft]
      - has_figure: output_bolts_torque_nm
    require: greatest_torque_nm <= output_bolts_torque_nm
    severity: caution
    message: The greatest torque, {actual}, exceeds the {limit} that the output flange's bolts transmit.
    advice: The joint may slip. Pin it or limit the torque; with a shaft output, check the key instead.
    source: Harmonic Drive gearhead catalog, pages 121 and 122

  - id: bolts.mounting_flange
    title: Mounting flange bolts
    applies_to:
      - form: [gearhead, helical, right_angle, input_shaft, hollow_shaft]
      - has_figure: mounting_bolts_torque_nm
    require: greatest_torque_nm <= mounting_bolts_torque_nm
    severity: caution
    message: The greatest torque, {actual}, exceeds the {limit} that the mounting flange's bolts transmit.
    advice: The joint may slip. Pin it, or limit the torque.
    source: Harmonic Drive gearhead catalog, pages 121 and 122
