# Only masses and moves are given. geargate works out the torques and bearing loads.
name: Lifting arm
model: CSG-25-100-2UH
required_life_h: 10000
orientation: horizontal
mechanism:
  bodies:
    - {name: arm, mass_kg: 6, radius: 250 mm, offset: 40 mm, inertia_kgm2: 0.13}
    - {name: part, mass_kg: 8, radius: 500 mm, offset: 70 mm, inertia_kgm2: 0.02}
  friction_nm: 2
duty_cycle:
  start_deg: -20
  moves:
    - {name: lift, to_deg: 70, duration_s: 1, profile: minimum_jerk}
    - {name: place, dwell_s: 0.8}
    - {name: lower, to_deg: -20, duration_s: 1, profile: minimum_jerk}
    - {name: pick, dwell_s: 0.8}
