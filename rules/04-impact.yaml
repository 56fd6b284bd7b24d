# How often the gear may see an impact. The limits are for impacts above the start/stop rating.
rules:
  - id: impact.count
    title: Number of impacts
    applies_to: &harmonic_drive {family: [planetary, strain_wave]}
    require: impact_count <= 10000
    severity: violation
    message: The design has {actual} impacts above the start/stop rating, more than {limit}.
    advice: Make the impacts fewer, or keep them within the start/stop rating with a larger size.
    cases:
      - when: impact_torque_nm <= peak_torque_rating_nm
        severity: caution
        message: The design has {actual} impacts, more than {limit}, though they are within the start/stop rating.
        advice: &into_the_cycle So frequent a load belongs in the duty cycle, where it counts towards the gear's life.
        source: "Ours: a frequent load is no emergency"
      - applies_to: {family: strain_wave}
        source: Harmonic Drive engineering data, page 14
      - source: "Ours: the limit for strain-wave gears, as none is printed for planetary ones"

  - id: impact.flex_cycles
    title: Flexing under impact
    applies_to: {family: strain_wave}
    require: impact_count <= permitted_impacts
    source: Harmonic Drive engineering data, formula 013-1
    cases:
      - when: impact_torque_nm > peak_torque_rating_nm
        also: permitted_impacts >= 1
        severity: violation
        message: The design has {actual} impacts, but at this speed and duration the flexspline lasts {limit}.
        advice: Make the impacts fewer, shorter or slower, or keep them within the start/stop rating.
      # Where the number itself is too great, impact.count says so already.
      - when: impact_count <= 10000
        severity: caution
        message: >-
          The design has {actual} impacts. They are within the start/stop rating, but more than the
          {limit} that would be permitted above it.
        advice: *into_the_cycle
    instead: impact.count

  - id: impact.count_missing
    title: Impact without a count
    applies_to: *harmonic_drive
    when: [given impact_torque_nm, impact_torque_nm > peak_torque_rating_nm]
    require: given impact_count
    holds: The number of impacts is given.
    otherwise: No impact above the start/stop rating is given.
    severity: caution
    advice: Give impact.count, the number of such impacts in the machine's whole life.
    source: Harmonic Drive engineering data, page 13
    cases:
      - when: given permitted_impacts
        message: >-
          The impact of {impact_torque_nm} is above the start/stop rating, so the gear withstands only
          {permitted_impacts} of them, and the design does not say how many there are.
      - applies_to: {family: strain_wave}
        message: &at_most >-
          The impact of {impact_torque_nm} is above the start/stop rating, so the gear withstands 10,000 of
          them at the most, and the design does not say how many there are.
        advice: >-
          Give impact.count, the number of such impacts in the machine's whole life. Give their
          duration_s and speed_rpm too, since long or fast impacts are permitted far less often.
      - message: *at_most
        source: "Ours: the limit for strain-wave gears, as none is printed for planetary ones"

  - id: impact.duration_missing
    title: Impacts without a speed and a duration
    applies_to: {family: strain_wave}
    when: [given impact_count, impact_count > 0, impact_torque_nm > peak_torque_rating_nm]
    require: given permitted_impacts
    holds: The impacts' speed and duration are given.
    otherwise: No impacts above the start/stop rating are counted.
    severity: caution
    message: >-
      The design has {impact_count} impacts above the start/stop rating. How many the gear stands
      depends on their speed and duration, and the design does not give both.
    advice: Give impact.speed_rpm and impact.duration_s.
    source: Harmonic Drive engineering data, formula 013-1
