# The part of SARIF 2.1.0 that geargate writes, as a JSON Schema. It is stricter than the standard:
# it allows no other property, and it requires what GitHub code scanning requires.
$ref: "#/$defs/log"
$defs:
  log:
    type: object
    additionalProperties: false
    required: [$schema, version, runs]
    properties:
      $schema: {type: string, pattern: "^https://.*/sarif-schema-2\\.1\\.0\\.json$"}
      version: {enum: ["2.1.0"]}
      runs: {type: array, items: {$ref: "#/$defs/run"}}
  run:
    type: object
    additionalProperties: false
    required: [tool, results]
    properties:
      tool: {$ref: "#/$defs/tool"}
      invocations: {type: array, items: {$ref: "#/$defs/invocation"}}
      results: {type: array, items: {$ref: "#/$defs/result"}}
      properties: {$ref: "#/$defs/propertyBag"}
  tool:
    type: object
    additionalProperties: false
    required: [driver]
    properties:
      driver: {$ref: "#/$defs/toolComponent"}
  toolComponent:
    type: object
    additionalProperties: false
    required: [name, rules]
    properties:
      name: {type: string}
      version: {type: string}
      rules: {type: array, uniqueItems: true, items: {$ref: "#/$defs/reportingDescriptor"}}
  reportingDescriptor:
    type: object
    additionalProperties: false
    required: [id, shortDescription, fullDescription, help]
    properties:
      id: {type: string}
      shortDescription: {$ref: "#/$defs/message"}
      fullDescription: {$ref: "#/$defs/message"}
      help: {$ref: "#/$defs/message"}
      defaultConfiguration: {$ref: "#/$defs/reportingConfiguration"}
      properties: {$ref: "#/$defs/propertyBag"}
  reportingConfiguration:
    type: object
    additionalProperties: false
    properties:
      level: &level {enum: [none, note, warning, error]}
  invocation:
    type: object
    additionalProperties: false
    required: [executionSuccessful]
    properties:
      executionSuccessful: {type: boolean}
      toolExecutionNotifications: {type: array, items: {$ref: "#/$defs/notification"}}
  notification:
    type: object
    additionalProperties: false
    required: [message]
    properties:
      level: *level
      message: {$ref: "#/$defs/message"}
      locations: {type: array, uniqueItems: true, items: {$ref: "#/$defs/location"}}
  result:
    type: object
    additionalProperties: false
    required: [message, locations, partialFingerprints]
    properties:
      ruleId: {type: string}
      ruleIndex: {type: integer, minimum: 0}
      level: *level
      message: {$ref: "#/$defs/message"}
      locations: {type: array, minItems: 1, items: {$ref: "#/$defs/location"}}
      partialFingerprints: {type: object, additionalProperties: {type: string}}
      suppressions: {type: array, uniqueItems: true, items: {$ref: "#/$defs/suppression"}}
      properties: {$ref: "#/$defs/propertyBag"}
  suppression:
    type: object
    additionalProperties: false
    required: [kind]
    properties:
      kind: {enum: [inSource, external]}
      status: {enum: [accepted, underReview, rejected]}
      justification: {type: string}
  location:
    type: object
    additionalProperties: false
    required: [physicalLocation]
    properties:
      physicalLocation: {$ref: "#/$defs/physicalLocation"}
  physicalLocation:
    type: object
    additionalProperties: false
    required: [artifactLocation, region]
    properties:
      artifactLocation: {$ref: "#/$defs/artifactLocation"}
      region: {$ref: "#/$defs/region"}
  artifactLocation:
    type: object
    additionalProperties: false
    required: [uri]
    properties:
      uri: {type: string, pattern: "^[A-Za-z0-9%/:._~-]+$"}
  region:
    type: object
    additionalProperties: false
    required: [startLine]
    properties:
      startLine: {type: integer, minimum: 1}
  message:
    type: object
    additionalProperties: false
    required: [text]
    properties:
      text: {type: string, minLength: 1}
  propertyBag:
    type: object
    properties:
      tags: {type: array, uniqueItems: true, items: {type: string}}
