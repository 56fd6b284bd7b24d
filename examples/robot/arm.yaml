# A made-up six-axis robot that carries 3 kg from a conveyor to a shelf and back.
# It needs geargate's extra `robot`; see docs/designers/install.md.
name: Shelf robot
required_life_h: 20000
temperature: {ambient_min_c: 10, ambient_max_c: 35}
output_load: {operation: normal}
application: industrial
surroundings: clean
robot:
  urdf: arm.urdf
  payload: {link: tool0, mass_kg: 3, center_m: [0, 0, 0.06], inertia_kgm2: [0.008, 0.008, 0.006]}
  trajectory:
    file: cycle.csv       # its columns are named after the joints
    position_unit: deg
axes:
  base: {model: CSG-25-100-2UH, flange_offset_m: 0}
  shoulder: {model: CSG-25-100-2UH, flange_offset_m: 0.02}
  elbow: {model: CSG-20-100-2UH, flange_offset_m: -0.02}
  wrist_roll: {model: CSG-14-100-2UH, flange_offset_m: 0}
  wrist_pitch: {model: CSG-14-100-2UH, flange_offset_m: 0.02}
  tool_roll: {model: CSG-14-100-2UH, flange_offset_m: 0}
