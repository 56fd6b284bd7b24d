# A duty cycle from a drive's log. The header of trace.csv names the columns and their units,
# so the file's name is all that the design has to give.
name: Shoulder, from a log
model: CSF-32-100-GH
duty_cycle:
  trace: {file: trace.csv}
required_life: 10000 h
temperature: {ambient_min: 59 °F, ambient_max: 95 °F}
