wave_generator.bore:
- why: E 027-1 prints a pilot bore of 6 mm and a largest of 15 mm. The Oldham coupling is the default.
  design: {model: CSF-25-100-2A, wave_generator: {bore_mm: X}}
  passed: [6, 11, 15]
  violations: [5.99, 15.01, 28]
  unchecked: [null]
  actual: X
  field: wave_generator.bore_mm
  missing: wave_generator.bore_mm
- why: E 027-1 prints 16 to 30 mm.
  design: {model: CSG-65-100-2UH, wave_generator: {bore_mm: X, coupling: oldham}}
  passed: [16, 30]
  violations: [15.99, 30.01]
- why: E 027-2 prints 28 mm for the plug.
  design: {model: CSF-25-100-2A, wave_generator: {bore_mm: X, coupling: rigid}}
  passed: [28]
  violations: [28.01]
  limit: 28
- why: E 027-1 offers size 8 only with its standard 3 mm.
  design: {model: CSF-8-100-2A, wave_generator: {bore_mm: X}}
  passed: [3]
  violations: [2.99, 3.01]
- why: A gearhead's wave generator is built in.
  design: {model: X}
  absent: [CSF-20-100-GH, HPG-20A-33]

wave_generator.thrust:
- why: E 027-3 at ratio 50, with the impact, gives 2 · 382 / (32·0.00254) · 0.07 · tan 30° = 379.881 N.
  design: {model: CSF-32-50-2A, impact: {torque_nm: -382}, wave_generator: {thrust_capacity_n: X}}
  passed: [379.880565899]
  violations: [379.88]
  unchecked: [null]
  limit: X
  actual: 379.881
  missing: wave_generator.thrust_capacity_n
- why: At ratio 30, 2 · 90 / (32·0.00254) · 0.07 · tan 32° = 96.867 N.
  design: {model: CSF-32-30-2UH, cycle: [[90, 1, 10]], wave_generator: {thrust_capacity_n: X}}
  passed: [96.87]
  violations: [96.86]
- why: From ratio 80, 2 · 150 / (25·0.00254) · 0.07 · tan 20° = 120.368 N; the lesser impact does not count.
  design:
    {model: CSG-25-80-2A, cycle: [[150, 1, 10]], impact: {torque_nm: 10}, wave_generator: {thrust_capacity_n: X}}
  passed: [120.37]
  violations: [120.36]
