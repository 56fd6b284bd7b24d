"""Made-up reports, for the tests of the output formats."""

from dataclasses import replace

from geargate.design import Design
from geargate.errors import Problem
from geargate.formats import Outcome
from geargate.v1.catalog_pb2 import Figure
from geargate.v1.policy_pb2 import Waiver
from geargate.v1.report_pb2 import AssemblyNote, Calculation, Check, Coverage, Report, Suggestion

LINES = {"": 2, "duty_cycle.segments[0].torque_nm": 6, "temperature.ambient_max_c": 14}


def check(rule_id, actual=None, limit=None, **fields):
    if actual is not None and limit and "utilization" not in fields:
        fields["utilization"] = actual / limit
    if limit is not None:
        fields = {"unit": "N·m", "limit_kind": "LIMIT_KIND_MAXIMUM"} | fields
    fields = {"title": f"Title of {rule_id}", "message": f"Message of {rule_id}."} | fields
    return Check(rule_id=rule_id, actual=actual, limit=limit, **fields)


def peak(**fields):
    usual = {
        "title": "Peak torque",
        "message": "The peak is over the rating.",
        "field": "duty_cycle.segments[0].torque_nm",
        "source": "Gearhead catalog, table 1",
        "advice": "Accelerate more gently.",
        "severity": "SEVERITY_VIOLATION",
        "basis_notes": ["The rating is derived."],
        "policy_notes": ["Its waiver expired."],
        "suggestions": [Suggestion(message="Lower the torque to 800 N·m.")],
    }
    return check("torque.peak", 1000, 800, **usual | fields)


def cold():
    return check("temperature.cold", -5, 0, unit="°C", limit_kind="LIMIT_KIND_MINIMUM")


def hot(reason="Maker's letter 114", model=None):
    waiver = Waiver(
        rule="temperature.*", reason=reason, expires="2027-06-30", up_to=55, model=model
    )
    return check(
        "temperature.ambient_high", 50, 40, unit="°C", utilization=None,
        field="temperature.ambient_max_c", waiver=waiver, severity="SEVERITY_VIOLATION",
    )  # fmt: skip


def passing(**fields):
    usual = {
        "name": "Wrist",
        "model": "CSF-45-120-GH",
        "verdict": "VERDICT_PASS",
        "passed": [
            check("torque.average", 300, 600),
            check("torque.momentary", 100, 1000, basis_notes=["The rating is a bound."]),
            check("life.gear", None, 7000, unit="h", limit_kind="LIMIT_KIND_MINIMUM"),
            check("duty.no_motion"),
            check("duty.clipped", not_applicable=True, basis_notes=["A note on no log."]),
        ],
        "unchecked": [
            check("impact.count", missing_inputs=["impact.count"]),
            check("impact.flex_cycles", missing_inputs=["impact.count", "impact.duration_s"]),
            check("precision.backlash", missing_figures=["backlash_arcmin"]),
            check("output_bearing.life", covered_by="output_bearing.oscillating_life"),
        ],
        "quantities": {"peak_torque_nm": 1000, "average_torque_nm": 300, "effective_ratio": 120},
        "assumptions": ["The lubricant is SK-1A."],
        "governing_rule": "torque.average",
        "governing_utilization": 0.5,
        "design_digest": "sha256:d1",
        "rules_digest": "sha256:a2",
        "catalog_digest": "sha256:c3",
        "geargate_version": "1.2.3",
    }
    return Report(**usual | fields)


def failing(**fields):
    usual = {
        "name": "Shoulder",
        "verdict": "VERDICT_FAIL",
        "violations": [peak()],
        "cautions": [cold()],
        "waived": [hot()],
        "unused_waivers": [Waiver(rule="speed.motor", reason="Old motor", expires="2028-01-31")],
        "governing_rule": "torque.peak",
        "governing_utilization": 1.25,
        "suggested_model": "CSF-65-120-GH",
        "catalog_overlays": ["our-catalog"],
        "rule_overlays": ["our-rules"],
    }
    return passing(**usual | fields)


def cautioned(verdict="VERDICT_CAUTION"):
    return passing(name="Elbow", verdict=verdict, cautions=[cold()])


def outcome(report, file="designs/arm.yaml", **fields):
    return Outcome(file, line_of=lambda field: LINES.get(field, 2), report=report, **fields)


def unreadable(file="designs/broken.yaml", message="is not a number."):
    return Outcome(file, problems=(Problem("required_life_h", message, file, 9),))


def mixed():
    return [outcome(passing(), "designs/wrist.yaml"), outcome(failing()), unreadable()]


def coverage(**states):
    return [Coverage(topic=topic, state=f"COVERAGE_STATE_{s}") for topic, s in states.items()]


def machine(name="Arm", file="arm.yaml"):
    """Three axes: one passes, one fails and one cannot be checked."""
    base = passing(name=f"{name} / base", quantities={"gear_life_h": 52000})
    lives = {"gear_life_h": 9000, "output_bearing_life_h": 218}
    elbow = failing(name=f"{name} / elbow", model="CSF-20-100-GH", quantities=lives)
    return [
        outcome(base, file, machine=name, axis="base"),
        outcome(elbow, file, index=1, machine=name, axis="elbow"),
        replace(unreadable(file), index=2, machine=name, axis="wrist"),
    ]


RATINGS = {
    "peak_torque_rating_nm": 800,
    "average_torque_rating_nm": 600,
    "momentary_torque_rating_nm": 1500,
    "max_input_speed_rating_rpm": 3600,
    "average_input_speed_rating_rpm": 2400,
}
SEGMENTS = [
    {"name": "start", "torque_nm": 1000, "duration_s": 1, "speed_rpm": 6},
    {"torque_nm": 300, "duration_s": 3, "speed_rpm": 15},
    {"torque_nm": -200, "duration_s": 1, "speed_rpm": 6},
]


# J is 0.5 kg·m². The lift's ramps accelerate at π rad/s², up to 15 r/min.
PENDULUM = {
    "orientation": "horizontal",
    "mechanism": {
        "bodies": [{"name": "left_arm", "mass_kg": 2, "radius_m": 0.5, "offset_m": 0.04}],
        "friction_nm": 1,
    },
    "duty_cycle": {
        "moves": [
            {"name": "lift", "to_deg": 90, "duration_s": 1.5, "ramp_s": 0.5},
            {"dwell_s": 0.5, "torque_nm": -3},
            {"to_deg": 0, "duration_s": 2, "profile": "minimum_jerk", "without": ["left_arm"]},
        ]
    },
}


def worked(report=None, ratings=RATINGS, file="designs/arm.yaml", **design):
    """An outcome as the HTML format asks for it: with figures, calculations and the design."""
    report = report or failing()
    report.quantities["average_output_speed_rpm"] = 12
    report.figures.extend(
        Figure(name=name, value=value, source="Table 7", basis="BASIS_PRINTED")
        for name, value in ratings.items()
    )
    step = Calculation(title="gear life", formula="L = a·b", working="2·3", value=6, unit="h")
    report.calculations.append(step)
    design = Design.model_validate({"duty_cycle": {"segments": SEGMENTS}} | design)
    return outcome(report, file, design=design)


def saying(text):
    """A run with this text in every place that a user or a server can write to."""
    finding = peak(
        message=text, title=text, advice=text, source=text, field=text, basis_notes=[text],
        policy_notes=[text], suggestions=[Suggestion(message=text)], unit=text,
    )  # fmt: skip
    report = failing(
        name=text, violations=[finding], waived=[hot(text, text)], assumptions=[text],
        catalog_overlays=[text], suggested_model=text, suggested_model_message=text,
        engine=text, coverage=[Coverage(topic=text)],
        assembly=[AssemblyNote(topic=text, text=text, source=text)],
        unused_waivers=[Waiver(rule=text, reason=text, expires="2028-01-31")],
    )  # fmt: skip
    cycle = {"segments": [SEGMENTS[0] | {"name": text}]}
    checked = worked(report, file=text, duty_cycle=cycle)
    return [replace(checked, notes=(text,), machine=text, axis=text), unreadable(text, text)]
