# CSF-25-100 with 2 kg·m² (E 021-2, 021-3): the band starts at 0.9 · 30 · √(31000/2) / 2π = 534.995 r/min
# and ends at 1.1 · 30 · √(57000/2) / 2π = 886.659 r/min.
vibration.resonance:
- why: The output speeds are the band's over 100.
  design: {model: CSF-25-100-2A, load_inertia_kgm2: 2, cycle: [[1, 1, 20], [1, 1, X], [1, 1, 2]]}
  passed: [0, 5.34995026745, 8.86658744404, -8.8666]
  cautions: [5.35, 7, -7, 8.8665]
  field: duty_cycle.segments[1].speed_rpm
- why: With the circular spline as output they are over 101, 5.29698 to 8.7788 r/min.
  design: {model: CSF-25-100-2UH, output_member: circular_spline, load_inertia_kgm2: 2, cycle: [[1, 1, X]]}
  passed: [5.2969, 8.7789]
  cautions: [5.297, 8.7787]
- why: A log that dwells in the band counts as a segment does.
  design:
    model: CSF-25-100-2A
    load_inertia_kgm2: 2
    duty_cycle: {trace: {time_s: [0, 1, 2, 3, 4], torque_nm: [1, 2, 3, 4, 5], speed_rpm: [0, X, X, X, 0]}}
  passed: [5.3499, 8.8666]
  cautions: [5.35, -8.8665]
- why: It needs the inertia.
  design: {model: X}
  unchecked: [CSF-25-100-2A, CSG-20-100-GH]
  missing: load_inertia_kgm2
- why: A planetary gear takes the inertia, and has no such rule.
  design: {model: X, load_inertia_kgm2: 2}
  absent: [HPG-20A-33]
- why: >-
    K1 of 31,000 and K3 of 57,000 N·m/rad (C) put the band at 450 to 610 r/min for this inertia. A log
    that ramps through it is clear of it, and one that stays at 500 r/min is not.
  design:
    model: CSF-25-100-2A
    load_inertia_kgm2: 3.49
    log: {noise: [0.2, 0.02], corners: [[0, 9, 0], [0.2, 9, X], [2, 9, X], [2.2, 9, 0], [3, 9, 0]]}
  passed: [20]
  cautions: [5]
- why: A plateau may be given by its corners alone.
  design:
    model: CSF-25-100-2A
    load_inertia_kgm2: 3.49
    duty_cycle: {trace: {time_s: [0, 0.1, 2, 2.1], torque_nm: [1, 2, 3, 4], speed_rpm: [0, X, X, 0]}}
  passed: [20]
  cautions: [5]
- why: A segment that is named as a ramp does not hold its average speed.
  design: {model: CSF-25-100-2A, load_inertia_kgm2: 3.49, cycle: [[9, 1, 5, {name: X}], [9, 1, 10]]}
  passed: [accelerate]
  cautions: [feed, null]
