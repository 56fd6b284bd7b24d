# The torque that the bolted joints carry by friction. Several carry less than the gear does.
rules:
  - id: bolts.output_flange
    title: Output flange bolts
    applies_to:
      - form: [gearhead, helical, right_angle, input_shaft, hollow_shaft]
      - has_figure: output_bolts_torque_nm
    when: not has_shaft_output
    otherwise: The output is a shaft, which has no flange bolts. Its key is not checked.
    require: greatest_torque_nm <= output_bolts_torque_nm
    severity: caution
    message: The greatest torque, {actual}, exceeds the {limit} that the output flange's bolts transmit.
    advice: The joint may slip. Pin it, or limit the torque. If you order a shaft output, give the full order code.
    cases: &tables
      - applies_to: {form: [component_set, housed_unit]}
        source: Harmonic Drive SE gears catalog, tables of screw connections
      - source: Harmonic Drive gearhead catalog, pages 121 and 122

  - id: bolts.mounting_flange
    title: Mounting flange bolts
    applies_to:
      - form: [gearhead, helical, right_angle, input_shaft, hollow_shaft]
      - has_figure: mounting_bolts_torque_nm
    require: greatest_torque_nm <= mounting_bolts_torque_nm
    severity: caution
    message: The greatest torque, {actual}, exceeds the {limit} that the mounting flange's bolts transmit.
    advice: The joint may slip. Pin it, or limit the torque.
    cases: *tables
