# The motion comes from a drive's log, whose columns you can look through.
name: Joint from a log
model: CSF-32-100-GH
required_life_h: 10000
duty_cycle:
  trace: {file: drive-log.csv}
