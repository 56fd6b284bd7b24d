application.restricted:
- why: The safety page of G lists ten uses, and adds those that endanger life.
  design: {model: HPG-20A-33, application: X}
  passed: [industrial]
  cautions:
    [space, aircraft, nuclear, household, vacuum, automotive, amusement, human_body, passenger_transport,
     special_environment, life_critical]
  unchecked: [null]
  refused: [medical]
  field: application
  missing: application
- why: The page covers both families.
  design: {model: X, application: vacuum}
  cautions: [CSF-20-100-GH, CSF-25-100-2A, CSF-25-100-2UH]

application.surroundings:
- why: The safety page of G rules out water, oil, corrosive and explosive gas, and metal powder.
  design: {model: CSF-25-100-2UH, surroundings: X}
  passed: [clean]
  cautions: [water, oil, corrosive_gas, explosive_gas, dust]
  unchecked: [null]
  refused: [wet]
  field: surroundings
  missing: surroundings
