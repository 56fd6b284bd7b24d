"""Checks a design over HTTP, with nothing but Python's standard library.

    python check.py http://127.0.0.1:8451 120

The arguments are the server's address and a torque in N·m. A token is read from the variable
GEARGATE_TOKEN. The exit status is 0 for a pass or a caution, 1 for a failure, and 2 if nothing was
checked.
"""

import json
import os
import sys
import urllib.error
import urllib.request


class NotChecked(Exception):
    """The server gave no verdict."""


def validate(server, design, token=None):
    """Return the report on a design, as a dict. Raise NotChecked if there is none."""
    request = urllib.request.Request(
        server.rstrip("/") + "/geargate.v1.ValidationService/ValidateDesign",
        data=json.dumps({"design": design}).encode(),
        headers={"Content-Type": "application/json"},
    )
    if token:
        request.add_unredirected_header("Authorization", f"Bearer {token}")
    try:
        with urllib.request.urlopen(request, timeout=30) as response:
            return json.load(response)["report"]
    except urllib.error.HTTPError as error:
        raise NotChecked(describe(error)) from None
    except (OSError, ValueError, KeyError) as error:
        raise NotChecked(f"{server} gave no report: {error}") from None


def describe(error):
    """One line for each bad field, or else the error's message."""
    try:
        body = json.load(error)
    except ValueError:  # A proxy has answered, not geargate.
        return str(error)
    lines = [
        f"{bad.get('field', 'request')}: {bad['description']}"
        for detail in body.get("details", [])
        for bad in detail["debug"].get("fieldViolations", [])
    ]
    return "\n".join(lines) or body.get("message", str(error))


def main(server, torque_nm):
    run = {"torque_nm": float(torque_nm), "duration_s": 1.5, "speed_rpm": 10}
    design = {"model": "HPG-20A-33", "duty_cycle": {"segments": [run]}}
    try:
        report = validate(server, design, os.environ.get("GEARGATE_TOKEN"))
    except NotChecked as error:
        print(f"Not checked. {error}", file=sys.stderr)
        return 2
    # The server leaves out a list that is empty.
    print(f"{report['verdict']}, with {len(report.get('unchecked', []))} rules unchecked")
    for check in report.get("violations", []) + report.get("cautions", []):
        print(f"{check['ruleId']}: {check['message']}")
    return 0 if report["verdict"] in ("VERDICT_PASS", "VERDICT_CAUTION") else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
