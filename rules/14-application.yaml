# Uses and surroundings that the maker excludes.
rules:
  - id: application.restricted
    title: Restricted use
    applies_to: {family: [planetary, strain_wave]}
    require: application is industrial
    holds: The use is not a restricted one.
    severity: caution
    message: The maker does not release its gears for this use, {application}, without being asked.
    advice: Get the maker's approval first. Where a failure endangers people, add a safety device of your own.
    source: Harmonic Drive gearhead catalog, safety page

  - id: application.surroundings
    title: Surroundings
    applies_to: {family: [planetary, strain_wave]}
    require: surroundings is clean
    holds: The surroundings are clean.
    severity: caution
    message: The gear is exposed to {surroundings}, which the maker excludes.
    advice: Enclose the gear, or ask the maker for a protected build.
    source: Harmonic Drive gearhead catalog, safety page
