# Save as .github/workflows/geargate.yml. The designs are in designs/.
name: Gearbox design review

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read
  # Only the last step needs these two. In a private repository it needs both.
  actions: read
  security-events: write

jobs:
  geargate:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7

      - uses: actions/setup-python@v7
        with:
          python-version: "3.13"

      - name: Install geargate
        # Your copy of geargate. Add @TAG or @COMMIT, so that the rules change only when you say.
        run: pip install git+https://git.example.com/your-org/geargate.git

      - name: Check the designs
        id: check
        run: >-
          geargate check designs
          --format github=geargate-annotations.txt
          --format markdown=geargate-summary.md
          --format html=geargate-report.html
          --format sarif=geargate.sarif

      - name: Show the findings
        if: ${{ !cancelled() && steps.check.outcome != 'skipped' }}
        run: |
          cat geargate-annotations.txt
          cat geargate-summary.md >> "$GITHUB_STEP_SUMMARY"

      - name: Keep the report
        if: ${{ !cancelled() && steps.check.outcome != 'skipped' }}
        uses: actions/upload-artifact@v7
        with:
          name: geargate-report
          path: geargate-report.html

      # To turn this on, set the repository variable GEARGATE_CODE_SCANNING to true.
      - name: Send the findings to code scanning
        if: ${{ !cancelled() && steps.check.outcome != 'skipped' && vars.GEARGATE_CODE_SCANNING == 'true' }}
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: geargate.sarif
          category: geargate
