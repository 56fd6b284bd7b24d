# Save as .github/workflows/geargate.yml. The designs are in designs/.
name: Gearbox design review

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  geargate:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4

      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"

      - name: Install geargate
        # Your copy of geargate. Add @TAG or @COMMIT, so that the rules change only when you say.
        run: pip install git+https://git.example.com/your-org/geargate.git
        env:
          # The rule engine is built from C, and needs this on Python 3.13.
          CPPFLAGS: -O2 -DPyEval_CallObject=PyObject_CallObject

      - name: Check the designs
        id: check
        run: >-
          geargate check designs
          --format github=geargate-annotations.txt
          --format markdown=geargate-summary.md
          --format html=geargate-report.html

      - name: Show the findings
        if: ${{ !cancelled() && steps.check.outcome != 'skipped' }}
        run: |
          cat geargate-annotations.txt
          cat geargate-summary.md >> "$GITHUB_STEP_SUMMARY"

      - name: Keep the report
        if: ${{ !cancelled() && steps.check.outcome != 'skipped' }}
        uses: actions/upload-artifact@v4
        with:
          name: geargate-report
          path: geargate-report.html
