# A rotary table with six stations. It turns on by 60°, then stands while a spindle tightens a cap.
# geargate works out the torque and the bearing's loads from the masses and the move.
name: Index table
model: CSG-20-50-GH
orientation: output_up
mechanism:
  bodies:
    - {name: plate, mass_kg: 15, radius_m: 0, offset_m: 0.02, inertia_kgm2: 0.68}
    # Six equal fixtures in a ring have their common centre of mass on the axis.
    - {name: fixtures, mass_kg: 12, radius_m: 0, offset_m: 0.06, inertia_kgm2: 0.75}
    # One station is always empty, so the parts are out of balance.
    - {name: parts, mass_kg: 4, radius_m: 0.05, offset_m: 0.1, inertia_kgm2: 0.24}
  friction_nm: 3
duty_cycle:
  moves:
    - {name: index, by_deg: 60, duration_s: 0.5, profile: modified_sine}
    - {name: tighten, dwell_s: 1.5, torque_nm: 25}
output_load: {operation: normal}
required_life_h: 20000
impact: {torque_nm: 90, duration_s: 0.05, speed_rpm: 35, count: 200}
temperature: {ambient_min_c: 10, ambient_max_c: 35}
application: industrial
surroundings: clean
