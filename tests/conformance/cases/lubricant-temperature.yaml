lubricant.ambient_low:
- why: E 016-2 prints 0 °C.
  design: {model: CSF-25-100-2A, lubricant: SK-1A, temperature: {ambient_min_c: X}}
  passed: [0]
  violations: [-0.01]
- why: E 016-2 prints −10 °C.
  design: {model: CSF-25-100-2A, lubricant: 4B No.2, temperature: {ambient_min_c: X}}
  passed: [-10]
  violations: [-10.01]
- why: E 016-2 prints 0 °C.
  design: {model: CSF-25-100-2A, lubricant: HFL-1, temperature: {ambient_min_c: X}}
  passed: [0]
  violations: [-0.01]
- why: E 016-2 prints 0 °C.
  design: {model: CSF-25-100-2A, lubricant: ISO VG68, temperature: {ambient_min_c: X}}
  passed: [0]
  violations: [-0.01]
- why: E 019-2 prints −5 °C.
  design: {model: CSF-25-100-2A, lubricant: Mobil Grease 28, temperature: {ambient_min_c: X}}
  passed: [-5]
  violations: [-5.01]
- why: E 019-2 prints −5 °C.
  design: {model: CSF-25-100-2A, lubricant: Mobil SHC-626, temperature: {ambient_min_c: X}}
  passed: [-5]
  violations: [-5.01]
- why: E 019-3 prints −30 °C.
  design: {model: CSF-25-100-2A, lubricant: Multemp SH-KII, temperature: {ambient_min_c: X}}
  passed: [-30]
  violations: [-30.01]
- why: E 019-3 prints −25 °C.
  design: {model: CSF-25-100-2A, lubricant: Isoflex LDS-18 Special A, temperature: {ambient_min_c: X}}
  passed: [-25]
  violations: [-25.01]
- why: E 019-3 prints −40 °C.
  design: {model: CSF-25-100-2A, lubricant: SH-200-100CS, temperature: {ambient_min_c: X}}
  passed: [-40]
  violations: [-40.01]
- why: E 019-3 prints −25 °C.
  design: {model: CSF-25-100-2A, lubricant: Syntheso D-32EP, temperature: {ambient_min_c: X}}
  passed: [-25]
  violations: [-25.01]
- why: E 016-2 prints 0 °C for SK-2, this size's standard grease.
  design: {model: CSF-14-100-2UH, temperature: {ambient_min_c: X}}
  passed: [0]
  violations: [-0.01]
  unchecked: [null]
  limit: 0
  missing: temperature.ambient_min_c
- why: In a planetary gear the same SK-2 goes by the series' −10 °C (G page 124).
  design: {model: HPG-20A-33, lubricant: X, temperature: {ambient_min_c: -10}}
  unchecked: [null, SK-2]
  violations: [SK-1A]
  covered_by: temperature.ambient_low
- why: The warmest air can be too cold, though the coldest is not given.
  design: {model: CSF-25-100-2A, temperature: {ambient_max_c: X}}
  unchecked: [0]
  violations: [-0.01]
  missing: temperature.ambient_min_c

lubricant.ambient_high:
- why: E 016-2 prints 40 °C.
  design: {model: CSF-25-100-2A, lubricant: SK-1A, temperature: {ambient_max_c: X}}
  passed: [40]
  violations: [40.01]
- why: E 016-2 prints 70 °C.
  design: {model: CSF-25-100-2A, lubricant: 4B No.2, temperature: {ambient_max_c: X}}
  passed: [70]
  violations: [70.01]
- why: E 016-2 prints 40 °C.
  design: {model: CSF-25-100-2A, lubricant: HFL-1, temperature: {ambient_max_c: X}}
  passed: [40]
  violations: [40.01]
- why: E 016-2 prints 40 °C.
  design: {model: CSF-25-100-2A, lubricant: ISO VG68, temperature: {ambient_max_c: X}}
  passed: [40]
  violations: [40.01]
- why: E 019-2 prints 160 °C.
  design: {model: CSF-25-100-2A, lubricant: Mobil Grease 28, temperature: {ambient_max_c: X}}
  passed: [160]
  violations: [160.01]
- why: E 019-2 prints 140 °C.
  design: {model: CSF-25-100-2A, lubricant: Mobil SHC-626, temperature: {ambient_max_c: X}}
  passed: [140]
  violations: [140.01]
- why: E 019-3 prints 50 °C.
  design: {model: CSF-25-100-2A, lubricant: Multemp SH-KII, temperature: {ambient_max_c: X}}
  passed: [50]
  violations: [50.01]
- why: E 019-3 prints 80 °C.
  design: {model: CSF-25-100-2A, lubricant: Isoflex LDS-18 Special A, temperature: {ambient_max_c: X}}
  passed: [80]
  violations: [80.01]
- why: E 019-3 prints 140 °C.
  design: {model: CSF-25-100-2A, lubricant: SH-200-100CS, temperature: {ambient_max_c: X}}
  passed: [140]
  violations: [140.01]
- why: E 019-3 prints 90 °C.
  design: {model: CSF-25-100-2A, lubricant: Syntheso D-32EP, temperature: {ambient_max_c: X}}
  passed: [90]
  violations: [90.01]
- why: E 016-2 prints 40 °C for the standard grease.
  design: {model: CSG-25-100-2UH, temperature: {ambient_max_c: X}}
  passed: [40]
  violations: [40.01]
  unchecked: [null]
  limit: 40
  missing: temperature.ambient_max_c
- why: A planetary gear's factory grease goes by its series, and any other by E 016-2.
  design: {model: HPG-20A-33, lubricant: X, temperature: {ambient_max_c: 40.01}}
  unchecked: [null, SK-2]
  violations: [SK-1A]
  covered_by: temperature.ambient_high
- why: The coldest air can be too warm, though the warmest is not given.
  design: {model: CSF-25-100-2A, temperature: {ambient_min_c: X}}
  unchecked: [40]
  violations: [40.01]
  missing: temperature.ambient_max_c
- why: The gearhead's own range ends at 40 °C as that of its grease does, so the cause is shown once.
  design: {model: CSF-32-100-GH, temperature: {ambient_max_c: X}}
  passed: [40]
  unchecked: [40.1]
  covered_by: temperature.ambient_high
- why: 4B No.2 allows 70 °C (E 016-2), so it is advised up to there.
  design: {model: CSF-25-100-2A, temperature: {ambient_max_c: X}}
  violations: [45, 70]
  says: [4B No.2]
- why: Beyond that it would not help.
  design: {model: CSF-25-100-2A, temperature: {ambient_max_c: X}}
  violations: [70.1]
  never_says: [4B No.2]

lubricant.temperature:
- why: Note 5 to SE 3.32 asks for the maker's word above 70 °C on Flexolub-A1.
  design: {model: CPU-25-100-M, temperature: {lubricant_c: X}}
  passed: [70]
  cautions: [70.1]
- why: The teeth are at least as warm as the housing.
  design: {model: CSF-25-100-2UH, temperature: {surface_c: X}}
  unchecked: [80]
  cautions: [80.01]
- why: SK-1A is rated from 0 °C (E 016-2).
  design: {model: CSF-25-100-2A, temperature: {lubricant_c: X}}
  passed: [0]
  cautions: [-0.01]
- why: E 019-1 prints −10 to 110 °C at the teeth.
  design: {model: CSF-25-100-2A, lubricant: 4B No.2, temperature: {lubricant_c: X}}
  passed: [-10, 110]
  violations: [-10.01, 110.01]
  unchecked: [null]
  field: temperature.lubricant_c
  missing: temperature.lubricant_c
- why: E 019-2 prints −5 to 160 °C.
  design: {model: CSF-25-100-2A, lubricant: Mobil Grease 28, temperature: {lubricant_c: X}}
  passed: [-5, 160]
  violations: [-5.01, 160.01]
- why: E 019-2 prints −5 to 140 °C.
  design: {model: CSF-25-100-2A, lubricant: Mobil SHC-626, temperature: {lubricant_c: X}}
  passed: [-5, 140]
  violations: [-5.01, 140.01]
- why: E 019-3 prints −30 to 50 °C.
  design: {model: CSF-25-100-2A, lubricant: Multemp SH-KII, temperature: {lubricant_c: X}}
  passed: [-30, 50]
  violations: [-30.01, 50.01]
- why: E 019-3 prints −25 to 80 °C.
  design: {model: CSF-25-100-2A, lubricant: Isoflex LDS-18 Special A, temperature: {lubricant_c: X}}
  passed: [-25, 80]
  violations: [-25.01, 80.01]
- why: E 019-3 prints −40 to 140 °C.
  design: {model: CSF-25-100-2A, lubricant: SH-200-100CS, temperature: {lubricant_c: X}}
  passed: [-40, 140]
  violations: [-40.01, 140.01]
- why: E 019-3 prints −25 to 90 °C.
  design: {model: CSF-25-100-2A, lubricant: Syntheso D-32EP, temperature: {lubricant_c: X}}
  passed: [-25, 90]
  violations: [-25.01, 90.01]
- why: The teeth are at least as warm as the housing, so a surface above 110 °C (E 019-1) is enough.
  design: {model: CSF-25-100-2A, lubricant: 4B No.2, temperature: {surface_c: X}}
  unchecked: [110]
  violations: [110.01]
  missing: temperature.lubricant_c
- why: No range is printed for SK-1A; ours is the 40 °C and 40 K of E 016-2, and so 80 °C.
  design: {model: CSF-25-100-2A, temperature: {lubricant_c: X}}
  passed: [80]
  cautions: [80.01]
  limit: 80
