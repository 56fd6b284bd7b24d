# Save as .pre-commit-config.yaml, and run: pre-commit install --install-hooks
repos:
  - repo: https://git.example.com/your-org/geargate.git # your copy of geargate
    rev: YOUR-TAG # a tag or commit of that copy
    hooks:
      - id: geargate
        args: [designs] # what follows `geargate check`
        files: ^designs/ # a change to any of these files runs the check
