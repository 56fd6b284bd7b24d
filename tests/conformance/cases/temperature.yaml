temperature.ambient_low:
- why: G page 124 gives planetary gears −10 °C.
  design: {model: HPG-20A-33, temperature: {ambient_min_c: X}}
  passed: [-10]
  violations: [-10.01]
  unchecked: [null]
  limit: -10
  field: temperature.ambient_min_c
  missing: temperature.ambient_min_c
- why: G page 125 gives GH gearheads 0 °C, whatever the grease.
  design: {model: CSF-20-100-GH, lubricant: 4B No.2, temperature: {ambient_min_c: X}}
  passed: [0]
  violations: [-0.01]
  limit: 0
- why: Component sets and housed units go by their lubricant.
  design: {model: X, temperature: {ambient_min_c: -20}}
  violations: [HPF-25A-11, HPG-20R-04, HPG-32A-21-RA3]
  absent: [CSF-25-100-2A, CSF-25-100-2UH]
- why: The warmest air can be too cold, though the coldest is not given.
  design: {model: HPG-20A-33, temperature: {ambient_max_c: X}}
  unchecked: [-10]
  violations: [-10.01]

temperature.ambient_high:
- why: G page 124 gives planetary gears 40 °C.
  design: {model: HPGP-20A-33, temperature: {ambient_max_c: X}}
  passed: [40]
  violations: [40.01]
  unchecked: [null]
  limit: 40
  actual: X
  field: temperature.ambient_max_c
  missing: temperature.ambient_max_c
- why: G page 125 gives GH gearheads 40 °C, whatever the grease.
  design: {model: CSG-20-100-GH, lubricant: 4B No.2, temperature: {ambient_max_c: X}}
  passed: [40]
  violations: [40.01]
- why: Component sets and housed units go by their lubricant.
  design: {model: X, temperature: {ambient_max_c: 50}}
  absent: [CSF-25-100-2A, CSF-25-100-2UH]
- why: The coldest air can be too warm, though the warmest is not given.
  design: {model: HPG-20A-33, temperature: {ambient_min_c: X}}
  unchecked: [40]
  violations: [40.01]

temperature.cold:
- why: The safety page of G starts at 0 °C.
  design: {model: HPG-20A-33, temperature: {ambient_min_c: X}}
  passed: [0]
  cautions: [-0.01, -10]
  unchecked: [null]
  limit: 0
  missing: temperature.ambient_min_c
- why: It is stricter than the lubricant page for planetary gears only.
  design: {model: X, temperature: {ambient_min_c: -5}}
  absent: [CSF-20-100-GH, CSF-25-100-2A]
- why: The warmest air can be below 0 °C, though the coldest is not given.
  design: {model: HPG-20A-33, temperature: {ambient_max_c: X}}
  unchecked: [0]
  cautions: [-0.01]

temperature.surface:
- why: G page 124 names 70 °C.
  design: {model: HPF-25A-11, temperature: {surface_c: X}}
  passed: [70]
  violations: [70.01]
  unchecked: [null]
  limit: 70
  field: temperature.surface_c
  missing: temperature.surface_c
- why: G page 125 names it for GH gearheads too; E names none.
  design: {model: X, temperature: {surface_c: 70.01}}
  violations: [CSF-20-100-GH, HPG-20A-33]
  absent: [CSF-25-100-2A, CSF-25-100-2UH]

temperature.rise:
- why: SK-1A allows air of 40 °C, so past 80 °C the rise is too great in any air that it allows.
  design: {model: CSF-25-100-2UH, temperature: {surface_c: X}}
  unchecked: [80]
  violations: [80.01]
- why: The note to E 016-2 allows 40 K; 25 + 40 = 65.
  design: {model: CSF-25-100-2A, temperature: {ambient_max_c: 25, lubricant_c: X}}
  passed: [65]
  violations: [65.01]
  unchecked: [null]
  limit: 40
  actual: 40
- why: The lubricant is at least as warm as the housing, so a hot surface shows the rise too.
  design: {model: CSF-25-100-2UH, temperature: {ambient_max_c: 25, surface_c: X}}
  passed: [65]
  violations: [65.01]
- why: The warmer of the two counts.
  design: {model: CSF-25-100-2UH, temperature: {ambient_max_c: 25, surface_c: X, lubricant_c: 50}}
  passed: [65]
  violations: [65.01]
- why: It needs the ambient temperature. Gearheads have a surface limit instead.
  design: {model: X, temperature: {lubricant_c: 80}}
  unchecked: [CSF-25-100-2A]
  absent: [CSF-20-100-GH, HPG-20A-33]
  missing: temperature.ambient_max_c

temperature.special_range:
- why: E 016-2 gives 0 to 40 °C for the standard gear, and page 19 says that a lubricant's range is its own.
  design: {model: CSF-25-100-2UH, lubricant: Mobil Grease 28, temperature: {ambient_min_c: 20, ambient_max_c: X}}
  passed: [40]
  cautions: [40.1, 160]
  says: [0 to 40 °C]
- why: The cold side.
  design: {model: CSF-25-100-2A, lubricant: Multemp SH-KII, temperature: {ambient_min_c: X, ambient_max_c: 30}}
  passed: [0]
  cautions: [-0.1]
- why: A standard grease has a printed ambient range of its own.
  design: {model: CSF-25-100-2A, lubricant: X, temperature: {ambient_min_c: -5, ambient_max_c: 60}}
  not_applicable: [4B No.2]
