# A pick arm with two axes. The lift raises a 2 kg part, the base swings it round, and both return
# empty. The fields above `axes` hold for both.
name: Pick arm
required_life_h: 20000
temperature: {ambient_min_c: 10, ambient_max_c: 35}
output_load: {operation: normal}
application: industrial
surroundings: clean
axes:
  base:
    model: CSG-17-80-2UH
    orientation: output_up
    mechanism:
      bodies:
        - {name: column, mass_kg: 7, radius_m: 0, offset_m: 0.12, inertia_kgm2: 0.03}
        # The arm is taken as level, where it reaches farthest.
        - {name: arm, mass_kg: 4, radius_m: 0.2, offset_m: 0.25, inertia_kgm2: 0.06}
        - {name: part, mass_kg: 2, radius_m: 0.45, offset_m: 0.25, inertia_kgm2: 0.004}
      friction_nm: 1
    duty_cycle:
      moves:
        - {name: swing out, to_deg: 120, duration_s: 1.2, profile: minimum_jerk}
        - {name: place, dwell_s: 0.5}
        - {name: swing back, to_deg: 0, duration_s: 1.2, profile: minimum_jerk, without: [part]}
        - {name: grip, dwell_s: 0.5}
  lift:
    model: CSG-17-100-2UH
    orientation: horizontal
    mechanism:
      bodies:
        - {name: arm, mass_kg: 4, radius_m: 0.2, offset_m: 0.05, inertia_kgm2: 0.06}
        - {name: part, mass_kg: 2, radius_m: 0.45, offset_m: 0.08, inertia_kgm2: 0.004}
      friction_nm: 1.5
    duty_cycle:
      start_deg: -30
      moves:
        - {name: lift, to_deg: 60, duration_s: 1.2, profile: trapezoid, ramp_s: 0.3}
        - {name: place, dwell_s: 0.5}
        - {name: lower, to_deg: -30, duration_s: 1.2, profile: minimum_jerk, without: [part]}
        - {name: grip, dwell_s: 0.5}
