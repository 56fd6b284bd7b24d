"""Every quantity, worked out a second time from the catalogs' formulas, on random designs.

Only the figures come from geargate. Nothing here shares code with its formulas.
"""

import math
import random
from itertools import accumulate

import pytest

import geargate
from geargate.catalog import FORMS, load_catalog

MODELS = list(load_catalog().models.values())
ARCMIN = 180 * 60 / math.pi
FORCES = ("radial_n", "axial_n")
INPUT_FORMS = ("input_shaft", "hollow_shaft")


def rows_of(cycle):
    """The segments; of a trace, each sample with half of each interval beside it."""
    if "segments" in cycle:
        return cycle["segments"]
    times, torques, speeds = (cycle["trace"][key] for key in ("time_s", "torque_nm", "speed_rpm"))
    edges = [times[0], *times, times[-1]]
    return [
        {
            "torque_nm": torques[i],
            "speed_rpm": speeds[i],
            "duration_s": (edges[i + 2] - edges[i]) / 2,
        }
        for i in range(len(times))
    ]


def mean(rows, values, power):
    weights = [abs(row["speed_rpm"]) * row["duration_s"] for row in rows]
    total = sum(weight * abs(value) ** power for weight, value in zip(weights, values, strict=True))
    return (total / sum(weights)) ** (1 / power)


def forces(rows, load, prefix=""):
    return [[abs(row.get(prefix + key, load[key])) for row in rows] for key in FORCES]


def planetary(model, f, torque, peak, input_speed):
    rated, knee = f["rated_torque_nm"], 0.15 * f["rated_torque_nm"]
    speed = f["average_input_speed_rating_rpm"]
    yield "gear_life_h", 20_000 * (rated / torque) ** (10 / 3) * speed / input_speed
    offset, beyond = f["windup_offset_arcmin"], (peak - knee) / f["stiffness_nm_per_rad"] * ARCMIN
    yield "windup_arcmin", offset * peak / knee if peak < knee else offset + beyond


def strain_wave(model, f, torque, peak, input_speed):
    base = {"CSG": 10_000, "SHG": 10_000, "FBS": 5000}.get(model.series, 7000)  # SE table 3.3
    life = base * (f["rated_torque_nm"] / torque) ** 3 * 2000 / input_speed
    yield "gear_life_h", life
    yield "gear_life_l50_h", 5 * life
    if "stiffness_t1_nm" not in f:
        return
    t1, t2 = f["stiffness_t1_nm"], f["stiffness_t2_nm"]
    k1, k2, k3 = (f[f"stiffness_k{i}_nm_per_rad"] for i in (1, 2, 3))
    if peak <= t1:
        yield "windup_arcmin", peak / k1 * ARCMIN
    elif peak <= t2:
        yield "windup_arcmin", (t1 / k1 + (peak - t1) / k2) * ARCMIN
    else:
        yield "windup_arcmin", (t1 / k1 + (t2 - t1) / k2 + (peak - t2) / k3) * ARCMIN


def flexspline(design, model, f, ratio, torque, greatest):
    impact = design["impact"]
    flexes = 2 * abs(impact["speed_rpm"]) * ratio / 60 * impact["duration_s"]
    yield "permitted_impacts", min(1e4, 1e4 / flexes) if flexes else 1e4
    if stiffness := f.get("stiffness_k1_nm_per_rad"):
        frequency = math.sqrt(stiffness / design["load_inertia_kgm2"]) / math.tau
        yield "natural_frequency_hz", frequency
        yield "resonant_input_speed_rpm", frequency / 2 * 60
    derating = (f["rated_torque_nm"] / torque) ** 3 if torque > f["rated_torque_nm"] else 1
    yield "grease_change_revolutions", design["grease_life_revolutions"] * derating
    if "thrust_angle_deg" in f:
        slope = math.tan(math.radians({30: 32, 50: 30}.get(model.ratio, 20)))
        thrust = 2 * greatest / (model.size * 0.00254) * 0.07 * slope
        yield "wave_generator_thrust_n", thrust + f.get("thrust_extra_n", 0)


def output_bearing(design, f, rows, speed):
    load, pitch = design["output_load"], f["output_bearing_pitch_diameter_m"]
    radials, axials = forces(rows, load)
    arm = load["radial_arm_m"] + f["output_bearing_offset_m"]
    moment = max(radials) * arm + max(axials) * load["axial_arm_m"]
    yield "output_moment_nm", moment
    static = max(radials) + 2 * moment / pitch + 0.44 * max(axials)
    yield "static_safety_factor", f["output_bearing_static_rating_n"] / static
    power = f["output_bearing_exponent"]
    radial, axial = mean(rows, radials, power), mean(rows, axials, power)
    across = radial + 2 * (radial * arm + axial * load["axial_arm_m"]) / pitch
    x, y = (1, 0.45) if axial <= 1.5 * across else (0.67, 0.67)
    factor = load.get("load_factor", {"smooth": 1.2, "normal": 1.5, "shock": 3}[load["operation"]])
    margin = f["output_bearing_dynamic_rating_n"] / (factor * (x * across + y * axial))
    if swing := design.get("oscillation"):
        hours = 1e6 / (60 * swing["cycles_per_min"]) * 90 / (swing["swing_deg"] / 2)
        yield "oscillating_life_h", hours * margin**power
    else:
        yield "output_bearing_life_h", 1e6 / (60 * speed) * margin**power


def input_bearing(design, model, f, rows, input_speed):
    load = design["input_load"]
    radials, axials = forces(rows, load, "input_")
    arms = load["radial_arm_m"], load["axial_arm_m"]
    yield "input_moment_nm", max(radials) * arms[0] + max(axials) * arms[1]
    moments = [fr * arms[0] + fa * arms[1] for fr, fa in zip(radials, axials, strict=True)]
    if model.series == "HPF":
        a, b = {25: 121, 32: 106}[model.size], 2.7
    else:
        a = {11: 444, 14: 137, 20: 109, 32: 71, 50: 53, 65: 41}[model.size]
        b = 1.426 if model.size == 11 else 1.232
    equivalent = max(a * mean(rows, moments, 3), mean(rows, radials, 3)) + b * mean(rows, axials, 3)
    rating = f["input_bearing_dynamic_rating_n"]
    yield "input_bearing_life_h", 1e6 / (60 * input_speed) * (rating / equivalent) ** 3


def motor(model, f, rows, ratio):
    efficiency, start = 0.85 if model.family == "planetary" else 0.6, f.get("starting_torque_nm", 0)
    loads = [
        abs(row["torque_nm"])
        / ratio
        / (efficiency if row["torque_nm"] * row["speed_rpm"] > 0 else 1)
        for row in rows
    ]
    yield "required_motor_peak_torque_nm", max(loads) + start
    squares = [
        (load + start * (row["speed_rpm"] != 0)) ** 2 * row["duration_s"]
        for load, row in zip(loads, rows, strict=True)
    ]
    yield "required_motor_rms_torque_nm", (sum(squares) / sum(r["duration_s"] for r in rows)) ** 0.5


def torque_arm(arm, f, greatest):
    weight, offset = arm["weight_n"], arm["offset_m"]
    m, span = arm["overhang_m"], arm["bearing_span_m"]
    loads = [(t + f["gravity_offset_m"] * weight) / arm["length_m"] for t in (greatest, -greatest)]
    yield "torque_arm_load_n", max(map(abs, loads))
    for number, lever in ((1, m), (2, span + m)):
        reactions = [abs(lever * (r - weight) - offset * r) / span for r in loads]
        yield f"driven_bearing_{number}_load_n", max(reactions)
    moments = [offset * r - m * step / 20 * (r - weight) for r in loads for step in range(21)]
    yield "driven_shaft_moment_nm", max(map(abs, moments))


def oracle(design, model):
    f = {name: figure.value for name, figure in model.figures.items()}
    rows = rows_of(design["duty_cycle"])
    torques = [abs(row["torque_nm"]) for row in rows]
    greatest = max(*torques, abs(design["impact"]["torque_nm"]))
    speed = sum(abs(r["speed_rpm"]) * r["duration_s"] for r in rows)
    speed /= sum(row["duration_s"] for row in rows)
    yield "peak_torque_nm", max(torques)
    yield "average_output_speed_rpm", speed
    if model.form == "torque_arm":
        yield from torque_arm(design["torque_arm"], f, greatest)
        return
    ratio = model.ratio + (design.get("output_member") == "circular_spline")
    top = design["duty_cycle"].get("max_speed_rpm") or max(abs(r["speed_rpm"]) for r in rows)
    power, gear = (10 / 3, planetary) if model.family == "planetary" else (3, strain_wave)
    torque = mean(rows, torques, power)
    yield "average_torque_nm", torque
    yield "average_input_speed_rpm", speed * ratio
    yield "max_input_speed_rpm", top * ratio
    swing = design.get("oscillation", {"swing_deg": 0, "cycles_per_min": 0})
    swings = 2 * swing["swing_deg"] / 360 * swing["cycles_per_min"]
    input_speed = ratio * (swings if swings > 1.25 * speed else speed)
    yield from gear(model, f, torque, max(torques), input_speed)
    if "segments" in design["duty_cycle"]:
        yield from motor(model, f, rows, ratio)
    if model.family == "strain_wave":
        yield from flexspline(design, model, f, ratio, torque, greatest)
    if "output_bearing_offset_m" in f:
        yield from output_bearing(design, f, rows, speed)
    if model.form in INPUT_FORMS:
        yield from input_bearing(design, model, f, rows, input_speed)


def random_design(model, rng):
    def size(low, high):
        return math.exp(rng.uniform(math.log(low), math.log(high)))

    def signed(low, high, zeros=0.0):
        return 0 if rng.random() < zeros else rng.choice((-1, 1)) * size(low, high)

    def load():
        arms = {"radial_arm_m": size(1e-3, 0.3), "axial_arm_m": rng.choice((0, size(1e-3, 0.2)))}
        return {"radial_n": size(1, 5000), "axial_n": size(1, 20_000), **arms}

    def maybe(key, value):
        return {key: value} if rng.random() < 0.4 else {}

    scale, count = size(0.01, 2) * model.size**1.5, rng.randint(2, 8)
    # The first two rows always move under load, so that every life is finite.
    torques = [signed(scale / 10, scale, 0.2 * (i > 1)) for i in range(count)]
    speeds = [signed(0.1, 100, 0.3 * (i > 1)) for i in range(count)]
    keys = [*FORCES, *(f"input_{key}" for key in FORCES if model.form in INPUT_FORMS)]
    if rng.random() < 0.3:
        steps = [abs(signed(1e-3, 5, 0.2 * (i > 0))) for i in range(count - 1)]
        times = list(accumulate(steps, initial=signed(1, 100)))
        cycle = {"trace": {"time_s": times, "torque_nm": torques, "speed_rpm": speeds}}
    else:
        cycle = {"segments": []}
        for torque, speed in zip(torques, speeds, strict=True):
            own = {k: signed(1, 9000) for k in keys if model.ratio and rng.random() < 0.3}
            row = {"torque_nm": torque, "duration_s": size(0.01, 20), "speed_rpm": speed}
            # The first segment takes the design's forces, so that they always act.
            cycle["segments"].append(row | own if cycle["segments"] else row)
    impact = {"torque_nm": signed(scale / 5, scale * 3), "duration_s": size(1e-3, 1)}
    design = {
        "model": model.code,
        "duty_cycle": cycle | maybe("max_speed_rpm", size(100, 200)),
        "impact": impact | {"speed_rpm": signed(0.1, 100, 0.2)},
        "load_inertia_kgm2": size(0.01, 100),
        "grease_life_revolutions": size(1e7, 1e10),
    }
    if model.form == "torque_arm":
        lengths = {key: size(0.05, 0.5) for key in ("length_m", "overhang_m", "bearing_span_m")}
        arm = {"weight_n": size(20, 2000), "offset_m": signed(0.01, 0.4, 0.1), **lengths}
        return design | {"torque_arm": arm}
    running = {"operation": rng.choice(("smooth", "normal", "shock"))}
    design["output_load"] = load() | running | maybe("load_factor", size(1, 3))
    design |= maybe("oscillation", {"swing_deg": size(1, 360), "cycles_per_min": size(1, 100)})
    if model.form in INPUT_FORMS:
        design["input_load"] = load()
    if model.form in ("component_set", "housed_unit"):
        design |= maybe("output_member", "circular_spline")
    return design


@pytest.mark.parametrize("form", FORMS)
def test_the_quantities_agree_with_a_second_working(form):
    rng = random.Random(form)
    models = [model for model in MODELS if model.form == form]
    for model in models + rng.choices(models, k=100):
        design = random_design(model, rng)
        expected = dict(oracle(design, model))
        reported = dict(geargate.validate(design).quantities)
        found = {name: reported.get(name) for name in expected}
        assert found == pytest.approx(expected, rel=1e-9), design
