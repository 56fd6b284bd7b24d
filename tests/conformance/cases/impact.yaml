impact.count:
- why: The flowchart on E page 014 allows 10,000.
  design: {model: CSF-25-100-2A, impact: {torque_nm: 200, count: X}}
  passed: [10000]
  violations: [10001]
  unchecked: [null]
  limit: 10000
  actual: X
  field: impact.count
  missing: impact.count
- why: For planetary gears the same count is our own practice.
  design: {model: HPG-20A-33, impact: {torque_nm: 200, count: X}}
  passed: [10000]
  violations: [10001]
- why: The limit is for impacts above the start/stop rating, which is 100 N·m in G 034-1.
  design: {model: HPG-20A-33, impact: {torque_nm: X, count: 10001}}
  cautions: [100, -100]
  violations: [100.01, -100.01]
- why: G 058-1 prints 82 N·m.
  design: {model: CSF-20-100-GH, impact: {torque_nm: X, count: 10001}}
  cautions: [82]
  violations: [82.01]

impact.flex_cycles:
- why: 10000 / (2 · 30·100/60 · 100) = 1; any longer, and not even one impact is permitted.
  design: {model: CSF-20-100-GH, impact: {torque_nm: 140, speed_rpm: 30, duration_s: X}}
  unchecked: [100]
  violations: [100.1]
- why: E 013-1 gives 10000 / (2 · 14·120/60 · 0.15) = 1,190.48, in either direction.
  design: {model: CSF-45-120-GH, impact: {torque_nm: 900, duration_s: 0.15, speed_rpm: -14, count: X}}
  passed: [1190]
  violations: [1191]
  unchecked: [null]
  limit: 1190.48
  actual: X
  missing: impact.count
- why: With the circular spline as output, 10000 / (2 · 30·101/60 · 0.1) = 990.1.
  design:
    {model: CSF-25-100-2A, output_member: circular_spline,
     impact: {torque_nm: 200, duration_s: 0.1, speed_rpm: 30, count: X}}
  passed: [990]
  violations: [991]
- why: At standstill the count is capped at 10,000 (E page 014).
  design: {model: CSG-25-100-2UH, impact: {torque_nm: 300, duration_s: 0.1, speed_rpm: 0, count: X}}
  passed: [10000]
  violations: [10001]
  limit: 10000
- why: 10000 / (2 · 1·100/60 · 0.01) = 300,000 is capped too.
  design: {model: CSG-25-100-2UH, impact: {torque_nm: 300, duration_s: 0.01, speed_rpm: 1, count: X}}
  passed: [10000]
  violations: [10001]
- why: An absent speed is not standstill. 10000 / (2 · 30·100/60 · 0.1) = 1,000.
  design: {model: CSF-25-100-2A, impact: {torque_nm: 200, duration_s: 0.1, speed_rpm: X, count: 1000}}
  passed: [30]
  violations: [30.001]
  unchecked: [null]
  missing: impact.speed_rpm
- why: The duration is needed as well. A planetary gear takes it, and has no such rule.
  design: {model: X, impact: {torque_nm: 200, speed_rpm: 30, count: 1000}}
  unchecked: [CSF-25-100-2A]
  absent: [HPG-20A-33]
  missing: impact.duration_s
- why: Within the start/stop rating of 82 N·m, more than 10000 / (2 · 30·100/60 · 0.1) = 1,000 only warn.
  design: {model: CSF-20-100-GH, impact: {torque_nm: X, duration_s: 0.1, speed_rpm: 30, count: 1001}}
  cautions: [82]
  violations: [82.01]

impact.count_missing:
- why: G 058-1 prints 82 N·m. The finding states 10000 / (2 · 30·100/60 · 2) = 50.
  design: {model: CSF-20-100-GH, impact: {torque_nm: X, duration_s: 2, speed_rpm: 30}}
  not_applicable: [82]
  cautions: [82.01, -140]
  field: impact.count
  says: [only 50 of them]
- why: Without a speed and a duration, and on a planetary gear, the most is 10,000.
  design: {model: X, impact: {torque_nm: 110}}
  cautions: [CSF-20-100-GH, HPG-20A-33]
  says: ["10,000"]
- why: Any count will do for this rule.
  design: {model: HPG-20A-33, impact: {torque_nm: 110, count: X}}
  passed: [0, 20000]

impact.duration_missing:
- why: Above the 82 N·m of G 058-1, a count means nothing without the speed and the duration of E 013-1.
  design: {model: CSF-20-100-GH, impact: {torque_nm: 100, count: 9000, speed_rpm: 25, duration_s: X}}
  passed: [0.01]
  cautions: [null]
- why: Within that rating they are not needed.
  design: {model: CSF-20-100-GH, impact: {torque_nm: X, count: 9000}}
  not_applicable: [82]
  cautions: [82.01]
