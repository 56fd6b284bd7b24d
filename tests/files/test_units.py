import math

import pytest

from geargate.parsing.tables.headings import heading_of
from support.files import SEGMENTS

# Factors from the definitions: the pound is 0.45359237 kg, the inch 0.0254 m, g is 9.80665 m/s².
CASES = {
    ("impact", "torque", "torque_nm"): {
        "2 N·m|2Nm|2 N-m|2 N.m|2 N m|2 N*m|2 newton-metres|2 Ｎ・ｍ": 2,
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
        "2 rad/s|2 rad/sec": 60 / math.pi,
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


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("torque: 5 rpm", "unit of speed, not of torque"),
        ("torque: 5 N", "unit of force, not of torque"),
        ("torque: 5 nm", "Letter case"),
        ("torque: 5 MNm", "not a known unit"),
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
    ],
)
def test_a_name_gives_a_unit_only_where_it_is_plain(name, unit):
    assert heading_of(name).unit == unit
