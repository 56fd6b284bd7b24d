input_bearing.moment:
- why: G 118-2 prints 13.5 N·m; X · 0.025 + 100 · 0.01 = 13.5 at X = 500 (G 119-1).
  design: {model: HPG-20A-33-U1, input_load: {radial_n: X, axial_n: 100, radial_arm_m: 0.025, axial_arm_m: 0.01}}
  passed: [500]
  violations: [500.01]
  limit: 13.5
  actual: 13.5
- why: G 118-4 prints 10 N·m. A force in a segment at rest counts.
  design:
    model: HPF-25A-11
    cycle: [[1, 1, 10], [0, 1, 0, {input_radial_n: X}]]
    input_load: {radial_n: 10, axial_n: 0, radial_arm_m: 0.04}
  passed: [250]
  violations: [250.01, -250.01]
- why: Only input-shaft and hollow-shaft units have the bearing.
  design: {model: X}
  unchecked: [HPG-20A-33-U1, HPF-25A-11]
  absent: [HPG-20A-33, HPG-32A-21-RA3, CSF-25-100-2UH]
  missing: input_load.radial_n
- why: A load on a part that the model lacks is refused.
  design: {model: X, input_load: {radial_n: 10, axial_n: 0, radial_arm_m: 0.04}}
  refused: [HPG-20A-33, CSF-20-100-GH, CSF-25-100-2A]
  field: input_load

input_bearing.radial_load:
- why: G 118-2 prints 20.6 N.
  design: {model: HPG-11B-21-U1, input_load: {radial_n: X, radial_arm_m: 0.001}}
  passed: [20.6]
  violations: [20.61]
  limit: 20.6
  actual: X
  field: input_load.radial_n
- why: G 118-4 prints 966 N.
  design: {model: HPF-32A-11, input_load: {radial_n: X, axial_n: 0, radial_arm_m: 0.001}}
  passed: [966]
  violations: [966.1]
  unchecked: [null]
  missing: input_load.radial_n
- why: SE 2.6.26 prints 250 N.
  design: {model: SHG-25-100-2UH, input_load: {radial_n: X, radial_arm_m: 0}}
  passed: [250]
  violations: [250.1]
- why: That figure is for a pure radial load, so beside an axial one it proves no pass.
  design: {model: SHG-25-100-2UH, input_load: {radial_n: X, radial_arm_m: 0, axial_n: 100, axial_arm_m: 0}}
  unchecked: [250]
  violations: [250.1]

input_bearing.axial_load:
- why: G 118-2 prints 1,206 N.
  design: {model: HPG-20A-33-J2U1, input_load: {radial_n: 0, axial_n: X, axial_arm_m: 0}}
  passed: [1206]
  violations: [1206.1]
  unchecked: [null]
  limit: 1206
  field: input_load.axial_n
  missing: input_load.axial_n
- why: G 118-4 prints 1,538 N.
  design:
    model: HPF-25A-11
    cycle: [[1, 1, 10], [1, 1, 10, {input_axial_n: X}]]
    input_load: {radial_n: 0, axial_n: 10, axial_arm_m: 0}
  passed: [1538]
  violations: [1538.1, -1538.1]
  field: duty_cycle.segments[1].input_axial_n

input_bearing.life:
- why: Table 119-1 per N·m gives 109·10 + 1.232·200 = 1,336.4 N; 10⁶/(60·1650) · (9700/1336.4)³ = 3,862.52 h.
  design: &running
    model: HPG-20A-33-U1
    cycle: [[1, 1, 50]]
    input_load: {radial_n: 400, axial_n: 200, radial_arm_m: 0.02, axial_arm_m: 0.01}
    required_life_h: X
  passed: [3862.51880914]
  violations: [3862.6]
  unchecked: [null]
  actual: 3862.52
  missing: required_life_h
- why: Size 11 has 444·0.15 + 1.426·100 = 209.2 N; 10⁶/(60·2100) · (2700/209.2)³ = 17,062.23 h.
  design:
    {model: HPG-11B-21-U1, cycle: [[1, 1, 100]], required_life_h: X,
     input_load: {radial_n: 15, axial_n: 100, radial_arm_m: 0.01, axial_arm_m: 0}}
  passed: [17062.2]
  violations: [17062.3]
- why: Table 119-2 gives 121·8 + 2.7·300 = 1,778 N; 10⁶/(60·1100) · (14500/1778)³ = 8,217.98 h.
  design:
    {model: HPF-25A-11, cycle: [[1, 1, 100]], required_life_h: X,
     input_load: {radial_n: 400, axial_n: 300, radial_arm_m: 0.02, axial_arm_m: 0}}
  passed: [8217.9]
  violations: [8218]
- why: G 119-2 averages the moments 12 and 4 to 7.3484 N·m, and 119-3 gives 464.16 N; at 330 r/min, 17,816.15 h.
  design:
    <<: *running
    cycle: [[1, 1, 10, {input_radial_n: 600, input_axial_n: 0}], [1, 2, -20], [0, 2, 0]]
    input_load: {radial_n: 100, axial_n: 500, radial_arm_m: 0.02, axial_arm_m: 0.004}
  passed: [17816.1]
  violations: [17816.2]
- why: Motion under no force has unlimited life.
  design: {<<: *running, input_load: {radial_n: 0, axial_n: 0}}
  passed: [1000000]
- why: A cycle that never moves has no life.
  design: {<<: *running, cycle: [[1, 1, 0]]}
  unchecked: [1000]
- why: >-
    With an arm of 0 the force acts at 13.5/902 m (G 118-2), so Pci = 109 · 890 · 13.5/902 = 1,451.9 N
    and the life is 10⁶/(60·2970) · (9700/1451.9)³ = 1,673.3 h.
  design: {model: HPG-20A-33-U1, cycle: [[20, 1, 90]], input_load: {radial_n: 890, radial_arm_m: 0}, required_life_h: X}
  passed: [1673]
  violations: [1674]
- why: A tiny arm does not hide the force either; 10⁶/(60·2970) · (9700/890)³ = 7,265 h.
  design: {model: HPG-20A-33-U1, cycle: [[20, 1, 90]], input_load: {radial_n: 890, radial_arm_m: 0.0001}, required_life_h: X}
  passed: [7264]
  violations: [7266]
- why: SE 2.6.26 rates 250 N for 7,000 h at 2,000 r/min; 7000 · (250/200)³ · 2000/1000 = 27,343.75 h.
  design: {model: SHG-25-100-2UH, cycle: [[20, 1, 10]], input_load: {radial_n: 200, radial_arm_m: 0}, required_life_h: X}
  passed: [27343]
  violations: [27344]
- why: That table is for a pure radial load.
  design:
    {model: SHG-25-100-2UH, input_load: {radial_n: 200, radial_arm_m: 0, axial_n: X, axial_arm_m: 0},
     required_life_h: 100}
  passed: [0]
  unchecked: [1]
- why: It is for one point too, for which an arm of 0 stands.
  design: {model: SHG-25-100-2UH, input_load: {radial_n: 200, radial_arm_m: X}, required_life_h: 100}
  passed: [0]
  unchecked: [0.2]

input_bearing.force_missing:
- why: An absent force is not zero, least of all where its arm is given.
  design: {model: HPF-25A-11, input_load: {radial_n: 0, axial_arm_m: X}}
  passed: [0, null]
  cautions: [0.01]
  field: input_load

input_bearing.rated_life:
- why: 10⁶/(60 · 33·X) · (9700 / (109 · 890 · 0.015))³ is the gear's 20,000 h at X = 7.4799 r/min.
  design: {model: HPG-20A-33-U1, cycle: [[20, 1, X]], input_load: {radial_n: 890, radial_arm_m: 0.015}}
  passed: [7.47]
  cautions: [7.49]
  limit: 20000
- why: A required life takes its place.
  design: {model: HPG-20A-33-U1, input_load: {radial_n: 890, radial_arm_m: 0.015}, required_life_h: X}
  not_applicable: [100]
