# A table that turns a quarter turn at a time, on a planetary gearhead.
name: Index table
model: HPG-32A-45
required_life_h: 20000
orientation: output_up
mechanism:
  bodies:
    - {name: plate, mass_kg: 30, radius: 0 mm, offset: 10 mm, inertia_kgm2: 1.8}
    - {name: fixtures, mass_kg: 24, radius: 0 mm, offset: 60 mm, inertia_kgm2: 2.2}
  friction_nm: 4
duty_cycle:
  moves:
    - {name: index, by_deg: 90, duration_s: 0.55, profile: modified_sine}
    - {name: work, dwell_s: 1.5}
