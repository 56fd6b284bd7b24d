import math

import pytest
from pydantic import BaseModel

from geargate.files.normalizing import normalize
from geargate.parsing.documents.yaml_syntax import parse_yaml
from geargate.parsing.tables.headings import heading_of
from geargate.parsing.units import UNITS, convert, find_unit
from support.files import SEGMENTS

# Factors from the definitions: the pound is 0.45359237 kg, the inch 0.0254 m, g is 9.80665 m/s².
CASES = {
    ("impact", "torque", "torque_nm"): {
        "2 N·m|2Nm|2 N-m|2 N.m|2 N m|2 N*m|2 newton-metres|2 Ｎ・ｍ": 2,
        "2000 newton-mm|2000 mNewtonMeter|2000 millinewton metres|200 N·cm|200 cNm": 2,
        "2 kft_lb|2 kip-ft|2000 pound_force-foot|24 klbf-in": 2711.635897,
        "2 kgf·m|2 kgfm|2 kg-m": 19.6133,
        "2 kgf·cm|2 kgf-cm": 0.196133,
        "2 in-lb|2 lbf·in|2 in-lbs|2 lb-in|2 IN-LBF": 0.2259696581,
        "2 ft-lb|2 lb-ft|2 ft·lbf|2 ft-lbs": 2.711635897,
        "2 oz-in|2 ozf·in|2 in-oz": 0.01412310363,
        "1,5 kN·m|1 500 Nm|1.5e3 Nm|1,500.0 Nm": 1500,
        "−3 Nm|-3 Nm": -3,
    },
    ("motor", "max_speed", "max_speed_rpm"): {
        "2 r/min|2 rpm|2 RPM|2 min⁻¹|2 1/min|2 rev/min": 2,
        "2 rad/s|2 rad/sec|2 radiansPerSecond": 60 / math.pi,
        "12 deg/s|12 °/s|12 degrees per second": 2,
        "2 rev/s|2 rps": 120,
    },
    (None, "required_life", "required_life_h"): {
        "2 h|2 hours|120 min|7200 s|7200 sec|7200000 ms": 2,
    },
    ("torque_arm", "weight", "weight_n"): {
        "2000 N|2 kN": 2000,
        "2 kgf": 19.6133,
        "2 lbf": 8.896443231,
    },
    ("torque_arm", "length", "length_m"): {"0.0508 m|50.8 mm|2 in|2 inches": 0.0508},
    ("temperature", "surface", "surface_c"): {"40 °C|40℃|40 degC|104 °F|104 F|313.15 K": 40},
    ("wave_generator", "bore", "bore_mm"): {"0.5 in|0.0127 m": 12.7},
    ("precision", "max_backlash", "max_backlash_arcmin"): {"0.05 deg|180 arcsec": 3},
    (None, "load_inertia", "load_inertia_kgm2"): {"20000 kg·cm²|2 kg*m^2": 2},
}


@pytest.mark.parametrize(
    ("place", "text", "expected"),
    [
        (place, text, expected)
        for place, cases in CASES.items()
        for texts, expected in cases.items()
        for text in texts.split("|")
    ],
)
def test_a_value_is_converted_from_its_unit(folder, place, text, expected):
    section, key, field = place
    line = f"{section}:\n  {key}: {text}\n" if section else f"{key}: {text}\n"
    design = folder.design(SEGMENTS + line)
    owner = getattr(design, section) if section else design
    assert getattr(owner, field) == pytest.approx(expected, rel=1e-9)


# What one of each unit is in the first unit of its kind, worked out apart from the product's table.
DEFINITIONS = {
    "torque": {
        "N·m": 1,
        "kN·m": 1000,
        "mN·m": 0.001,
        "N·cm": 0.01,
        "N·mm": 0.001,
        "kgf·m": 9.80665,
        "kgf·cm": 0.0980665,
        "in-lb": 4.4482216152605 * 0.0254,
        "ft-lb": 4.4482216152605 * 0.3048,
        "kin-lb": 4448.2216152605 * 0.0254,
        "kft-lb": 4448.2216152605 * 0.3048,
        "oz-in": 4.4482216152605 / 16 * 0.0254,
    },
    "speed": {"r/min": 1, "rad/s": 60 / math.tau, "deg/s": 60 / 360, "rev/s": 60},
    "time": {"s": 1, "ms": 1e-3, "µs": 1e-6, "ns": 1e-9, "min": 60, "h": 3600},
    "force": {"N": 1, "kN": 1000, "kgf": 9.80665, "lbf": 4.4482216152605},
    "length": {"m": 1, "cm": 0.01, "mm": 0.001, "in": 0.0254},
    "temperature": {"°C": 1, "°F": -31 / 1.8, "K": -272.15},
    "angle": {"deg": 1, "rad": 360 / math.tau, "rev": 360, "arcmin": 1 / 60, "arcsec": 1 / 3600},
    "inertia": {
        "kg·m²": 1,
        "kg·cm²": 0.01**2,
        "g·cm²": 0.001 * 0.01**2,
        "kgf·m·s²": 9.80665,
        "kgf·cm·s²": 0.0980665,
        "lb·in²": 0.45359237 * 0.0254**2,
        "lb·ft²": 0.45359237 * 0.3048**2,
        "lbf·in·s²": 4.4482216152605 * 0.0254,
        "oz·in·s²": 4.4482216152605 / 16 * 0.0254,
    },
    "mass": {"kg": 1, "g": 0.001, "t": 1000, "lb": 0.45359237, "oz": 0.028349523125},
    "acceleration": {"m/s²": 1, "mm/s²": 0.001, "in/s²": 0.0254, "ft/s²": 0.3048},
    "torque constant": {
        "N·m/A": 1,
        "mN·m/A": 0.001,
        "N·cm/A": 0.01,
        "in-lb/A": 4.4482216152605 * 0.0254,
        "oz-in/A": 4.4482216152605 / 16 * 0.0254,
    },
}


@pytest.mark.parametrize("unit", UNITS.values(), ids=list(UNITS))
def test_every_unit_has_the_size_of_its_definition(unit):
    sizes = DEFINITIONS[unit.kind]
    found, base = find_unit(unit.name, unit.kind), UNITS[next(iter(sizes))]
    assert convert(1, found, base) == pytest.approx(sizes[unit.name], rel=1e-12, abs=0)


def test_masses_constants_and_vectors_take_units():
    class Body(BaseModel):
        mass_kg: float
        torque_constant_nm_per_a: float
        gravity_m_s2: tuple[float, float, float]

    text = "mass: 2 lb\ntorque_constant: 110 mNm/A\ngravity: [0 m/s2, 10 ft/s^2, -9810 mm/s²]"
    (document,) = parse_yaml(text, "a.yaml")
    assert normalize(document, Body).data == {
        "mass_kg": 0.90718474,
        "torque_constant_nm_per_a": 0.11,
        "gravity_m_s2": [0, 3.048, -9.81],
    }
    (document,) = parse_yaml("gravity: [0 m/s2, 0 m/s2, -9.81]", "a.yaml")
    assert [problem.field for problem in normalize(document, Body).problems] == ["gravity_m_s2[2]"]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("torque: 5 rpm", "unit of speed, not of torque"),
        ("torque: 5 N", "unit of force, not of torque"),
        ("torque: 5 nm", "Letter case"),
        ("torque: 5 MNm", "not a known unit"),
        ("torque: 5 MNewtonMeter", "not a known unit"),
        ("torque: <choose>", "is still <choose>"),
        ("torque: 5 furlongs", "not a known unit"),
        ("torque: 5", "needs a number and its unit"),
        ("torque: heavy", "needs a number and its unit"),
        ("torque: 1,234 Nm", "not a clear, finite number"),
        ("torque: 1e999 Nm", "not a clear, finite number"),
        ("torque_nm: 1,234", "not a clear, finite number"),
        ("torque_nm: 5 ft-lb", "the key says N·m"),
        ("torque_knm: 5", "torque: 5 kN·m"),
    ],
)
def test_a_doubtful_value_is_refused(folder, line, cause):
    problems = folder.problems(f"{SEGMENTS}impact:\n  {line}\n")
    assert [problem.line for problem in problems if cause in problem.message] == [5]


def test_a_point_may_group_thousands_in_a_file_that_has_a_decimal_comma(folder):
    text = SEGMENTS + "impact:\n  torque: 1.234 Nm\n"
    assert folder.design(text).impact.torque_nm == 1.234
    (problem,) = folder.problems(text + "  duration: 0,15 s\n")
    assert (problem.field, problem.line) == ("impact.torque_nm", 5)


@pytest.mark.parametrize(
    ("name", "unit"),
    [
        ("torque (Nm)", "Nm"),
        ("Torque [J2] [kN·m]", "kN·m"),
        ("torqueNm", "Nm"),
        ("torque_ft_lb", "ft_lb"),
        ("torque in Nm", "Nm"),
        ("vel_deg_s", "deg_s"),
        ("Speed, rad/s", "rad/s"),
        ("トルク（N・m）", "N・m"),
        ("torque_m_Nm", ""),
        ("torque_k_Nm", ""),
        ("speed_kRPM", ""),
        ("torque_daNm", ""),
        ("torque_nm (raw)", ""),
        ("effort", ""),
        ("actuator_force", ""),
        ("t", ""),
    ],
)
def test_a_name_gives_a_unit_only_where_it_is_plain(name, unit):
    assert heading_of(name).unit == unit
