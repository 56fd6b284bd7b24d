- id: geargate
  name: Check gearbox designs
  description: Checks every design in designs/ against the makers' catalog limits.
  language: python
  entry: geargate check
  # The whole folder is checked, because a changed log or table alters the designs that name it.
  args: [designs]
  files: ^designs/
  pass_filenames: false
