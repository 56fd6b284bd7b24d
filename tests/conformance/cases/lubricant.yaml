lubricant.factory_fill:
- why: G page 124 fills sizes 14 to 32 with SK-2.
  design: {model: HPG-20A-33, lubricant: X}
  passed: [null, SK-2]
  cautions: [SK-1A, EPNOC AP(N)2, ISO VG68]
  field: lubricant
- why: G page 124 fills sizes 11, 50 and 65, and HPF, with EPNOC.
  design: {model: X, lubricant: EPNOC AP(N)2}
  passed: [HPG-11B-09, HPGP-50A-05, HPG-65A-04-U1, HPF-32A-11]
  cautions: [HPG-11R-04, HPG-50A-11-RA3, HPGP-32A-05]
- why: G page 125 fills GH size 14 with SK-2, and the others with SK-1A. A component set comes dry.
  design: {model: X, lubricant: SK-2}
  passed: [CSF-14-100-GH, CSF-17-100-2UH]
  cautions: [CSG-20-100-GH, CSF-20-100-2UH]
  absent: [CSF-20-100-2A]
- why: An unknown lubricant is never guessed.
  design: {model: CSF-25-100-2A, lubricant: X}
  refused: [SK-1, grease, ""]
  field: lubricant

lubricant.compatibility:
- why: E 016-4 and 016-5 list SK-1A from size 20.
  design: {model: X, lubricant: SK-1A}
  passed: [CSF-20-30-2A, CSF-20-50-2UH, CSF-100-160-2A]
  violations: [CSF-17-30-2A, CSG-17-50-2UH, CSF-8-100-2A, CSF-14-100-GH]
  absent: [HPG-20A-33]
  field: lubricant
- why: They list SK-2 up to size 17 at ratio 30, and up to size 40 from ratio 50.
  design: {model: X, lubricant: SK-2}
  passed: [CSF-17-30-2A, CSF-20-50-2A, CSF-40-160-2A]
  violations: [CSF-20-30-2A, CSF-32-30-2UH, CSF-45-50-2A]
- why: They list 4B No.2 for every size at ratio 30, and from size 14 otherwise.
  design: {model: X, lubricant: 4B No.2}
  passed: [CSF-8-30-2A, CSF-11-30-2A, CSF-14-50-2A, CSF-100-160-2A]
  violations: [CSF-8-50-2A, CSF-11-100-2A]
- why: The standard grease is always listed.
  design: {model: X}
  passed: [CSF-8-30-2A, CSF-17-120-2UH, CSF-20-30-2A, CSG-65-160-GH]

lubricant.special:
- why: E page 019 refers food-grade, high- and low-temperature lubricants to the maker.
  design: {model: CSF-25-100-2A, lubricant: X}
  passed: [null, SK-1A, SK-2, 4B No.2, ISO VG68]
  cautions:
    [HFL-1, Mobil Grease 28, Mobil SHC-626, Multemp SH-KII, Isoflex LDS-18 Special A, SH-200-100CS, Syntheso D-32EP]
  field: lubricant

lubricant.one_direction:
- why: E page 017 warns of a constant load; ours is within 10 % of the peak, so from 45 N·m here.
  design: {model: CSF-25-100-2A, cycle: [[50, 1, 10], [X, 1, 20]]}
  passed: [44.99, 0]
  cautions: [45, 50]
- why: A rest or a reversal ends it.
  design: {model: CSG-20-100-GH, cycle: [[-40, 1, -10], [-40, 1, X]]}
  passed: [0, 10]
  cautions: [-10, -1]
- why: G page 048 warns of it with the output down, and page 124 in any position.
  design: {model: CSF-20-100-GH, cycle: [[30, 1, 10]], orientation: X}
  cautions: [null, horizontal, output_up, output_down]
- why: Planetary gears have no such warning.
  design: {model: X, cycle: [[30, 1, 10]]}
  cautions: [CSF-25-100-2UH]
  absent: [HPG-20A-33]
- why: Ours. A rest of 0.1 s a day changes nothing, but one of 5 % of the time does.
  design: {model: CSF-20-100-GH, cycle: [[25, 95, 20], [0, X, 0]]}
  cautions: [0.0001, 4.99]
  not_applicable: [5]
- why: Nor does a reversal of under 1 % of the travel.
  design: {model: CSF-20-100-GH, cycle: [[25, 99, 20], [25, X, -20]]}
  cautions: [0.99]
  not_applicable: [1.01]
- why: Noise of up to a tenth of the torque does not make a constant load a varying one.
  design: {model: CSF-20-100-GH, log: {corners: [[0, 30, 20], [10, 30, 20]], noise: [X, 0.1]}}
  cautions: [0, 0.6, 3]
- why: Nor does it hide a load that does vary.
  design:
    model: CSF-20-100-GH
    log: {corners: [[0, 30, 20], [5, 30, 20], [5.005, 24, 20], [10, 24, 20]], noise: [X, 0.1]}
  passed: [0, 0.6, 3]

lubricant.oil_high_speed:
- why: E page 018 warns near the rating; ours is from 90 %, and 0.9 · 4500 = 4,050 r/min.
  design: {model: CSF-50-100-2A, lubricant: ISO VG68, cycle: [[1, 1, X], [0, 9, 0]]}
  passed: [40.499]
  cautions: [40.5, -40.5]
- why: The average rating counts too; 0.9 · 3000 = 2,700 r/min.
  design: {model: CSF-50-100-2A, lubricant: ISO VG68, cycle: [[1, 1, X]]}
  passed: [26.999]
  cautions: [27]
- why: It is for oil only.
  design: {model: CSF-50-100-2A, lubricant: X, cycle: [[1, 1, 30]]}
  passed: [SK-1A]
  cautions: [Mobil SHC-626]
- why: It starts at size 50.
  design: {model: X, lubricant: ISO VG68, cycle: [[1, 1, 33]]}
  cautions: [CSG-58-100-2A]
  absent: [CSF-45-100-2A]

lubricant.grease_derating:
- why: SE 2.1.4 rates 122 N·m on grease, half of the 245 N·m on oil. It is not halved again.
  design: {model: CSF-50-50-2A, cycle: [[X, 1, 10]]}
  passed: [122]
  violations: [122.01, -122.01]
  limit: 122
- why: The note allows a component set no more than that on grease. For a housed unit it is a caution.
  design: {model: CSF-50-50-2UH, cycle: [[X, 1, 10]]}
  passed: [122]
  cautions: [122.01]
- why: It is for grease only.
  design: {model: CSF-65-50-2A, lubricant: X, cycle: [[400, 1, 10]]}
  passed: [ISO VG68]
  violations: [4B No.2]
- why: It is for ratio 50 from size 50.
  design: {model: X, cycle: [[200, 1, 10]]}
  cautions: [CSF-58-50-2UH]
  absent: [CSF-45-50-2A, CSF-50-80-2A]

lubricant.change_interval:
- why: Below the rated 67 N·m LGTn stands; 1000 r/min · 60 · 5000 h = 3·10⁸ revolutions.
  design: {model: CSF-25-100-2A, cycle: [[30, 1, 10]], required_life_h: 5000, grease_life_revolutions: X}
  passed: [300000000]
  cautions: [299999000]
  unchecked: [null]
  missing: grease_life_revolutions
- why: At twice the rated 40 N·m, G 125-1 leaves an eighth; 2.4·10⁸ / 8 / (500 · 60) = 1,000 h.
  design:
    {model: CSF-20-100-GH, cycle: [[80, 1, 10], [0, 1, 0]], required_life_h: X, grease_life_revolutions: 240000000}
  passed: [1000]
  cautions: [1000.01]
  unchecked: [null]
  missing: required_life_h
- why: E page 018 has oil changed after 100 h, and then every 1,000 h. Planetary gears are greased for life.
  design: {model: X, lubricant: ISO VG68, required_life_h: 7000}
  cautions: [CSF-40-120-2A]
  absent: [HPG-20A-33]
- why: >-
    SE page 351 takes 8.5·10⁸ revolutions for SK-2 at 40 °C; times (29/35)³, at 300 r/min, that is
    26,862 h. A hotter grease lasts less still.
  design:
    {model: CSG-17-80-2UH, lubricant: SK-2, cycle: [[35, 1, 3.75]], required_life_h: 26870,
     temperature: {lubricant_c: X}}
  cautions: [40, 20, 40.1, 70]
  unchecked: [null]
  actual: 26862
  missing: grease_life_revolutions
- why: The same, with a life that it meets. The grease is at least as hot as the housing.
  design:
    {model: CSG-17-80-2UH, lubricant: SK-2, cycle: [[35, 1, 3.75]], required_life_h: 26860,
     temperature: {lubricant_c: 40, surface_c: X}}
  passed: [40]
  unchecked: [40.1]
