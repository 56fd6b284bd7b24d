# The floor for every design: a request may tighten it, but may not lower a severity or bring
# waivers. As it stands it changes no verdict. docs/pipelines/policy.md lists the keys.
fail_on: violation
