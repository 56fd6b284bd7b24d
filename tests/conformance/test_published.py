"""The catalogs' worked examples, through the whole gate.

The catalogs round as they go. The unrounded values hold to 0.1 %, and the printed ones to 1.5 %.
"""

import math

import pytest

import geargate
from geargate.catalog import load_catalog

PLANETARY = [(70, 0.3, 60), (18, 3, 120), (35, 0.4, 60), (0, 5, 0)]
RIGHT_ANGLE = [(220, 0.5, 60), (50, 2.7, 120), (55, 0.8, 60), (0, 5, 0)]
STRAIN_WAVE = [(400, 0.3, 7), (320, 3, 14), (200, 0.4, 7), (0, 0.2, 0)]


def design(model, rows, **more):
    segments = [{"torque_nm": t, "duration_s": s, "speed_rpm": n} for t, s, n in rows]
    return {"model": model, "duty_cycle": {"segments": segments}, **more}


def planetary(model, rows=PLANETARY, impact=180, life=30_000):
    more = {"impact": {"torque_nm": impact}, "motor": {"max_speed_rpm": 5000}}
    return design(model, rows, required_life_h=life, **more)


def strain_wave(model, **more):
    more |= {"impact": {"torque_nm": 500, "duration_s": 0.15, "speed_rpm": 14, "count": 1190}}
    return design(model, STRAIN_WAVE, required_life_h=7000, motor={"max_speed_rpm": 1800}, **more)


EXAMPLES = {
    "HPF": planetary("HPF-25A-11", impact=120),
    "HPG": planetary("HPG-20A-33"),
    "input shaft": planetary("HPG-20A-33-U1"),
    "right angle": planetary("HPG-32A-21-RA3", RIGHT_ANGLE, life=20_000),
    "GH": strain_wave("CSF-45-120-GH"),
    "set": strain_wave("CSF-40-120-2A-GR", lubricant="ISO VG68"),
}
RESULTS = ("average_torque_nm", "average_input_speed_rpm", "max_input_speed_rpm", "gear_life_h")
LIMITS = (
    "torque.average",
    "torque.peak",
    "torque.momentary",
    "speed.input_average",
    "speed.input_max",
)


def quantities(*parts, **more):
    return dict(geargate.validate(design(*parts, **more)).quantities)


@pytest.mark.parametrize(
    ("name", "unrounded", "printed"),
    [
        ("HPF", (30.156, 508.28, 1320, 35_336), (30.2, 508, 1320, 35_182)),
        ("HPG", (30.156, 1524.8, 3960, 34_543), (30.2, 1525, 3960, 34_543)),
        ("input shaft", (30.156, 1524.8, 3960, 34_543), (30.2, 1525, 3960, 34_543)),
        ("right angle", (103.73, 938.0, 2520, 26_467), (104, 939, 2520, 26_200)),
        ("GH", (319.74, 1443.1, 1680, 19_281), (319, 1440, 1680, 19_457)),
        ("set", (319.74, 1443.1, 1680, 7542), (319, 1440, 1680, 7610)),
    ],
)
def test_a_worked_example_gives_the_published_results(name, unrounded, printed):
    report = geargate.validate(EXAMPLES[name])
    results = tuple(map(dict(report.quantities).get, RESULTS))
    assert results == pytest.approx(unrounded, rel=0.001)
    assert results == pytest.approx(printed, rel=0.015)
    assert not report.violations
    # Oil always brings its change schedule. Three examples have an impact above the start/stop
    # rating of 100 N·m, and do not say how often.
    expected = {"set": ["lubricant.change_interval"], "GH": [], "right angle": []}
    assert [check.rule_id for check in report.cautions] == expected.get(
        name, ["impact.count_missing"]
    )


@pytest.mark.parametrize(
    ("name", "limits"),
    [
        ("HPF", (48, 100, 170, 3000, 5600)),
        ("HPG", (60, 100, 217, 3000, 6000)),
        ("input shaft", (60, 100, 217, 3000, 6000)),
        ("right angle", (170, 300, 650, 1500, 6000)),
        ("GH", (620, 823, 1760, 3000, 3800)),
        ("set", (451, 617, 1180, 3600, 5600)),
    ],
)
def test_a_worked_example_passes_against_the_printed_limits(name, limits):
    passed = {check.rule_id: check.limit for check in geargate.validate(EXAMPLES[name]).passed}
    assert tuple(map(passed.get, LIMITS)) == limits


@pytest.mark.parametrize("name", ["GH", "set"])
def test_the_strain_wave_examples_permit_1190_impacts(name):
    report = geargate.validate(EXAMPLES[name])
    assert report.quantities["permitted_impacts"] == pytest.approx(1190, rel=0.001)
    assert "impact.flex_cycles" in [check.rule_id for check in report.passed]


@pytest.mark.parametrize(
    ("torque", "unrounded", "printed"), [(2.9, 9.355e-5, 9.4e-5), (39, 9.516e-4, 9.4e-4)]
)
def test_wind_up_is_that_of_the_engineering_data(torque, unrounded, printed):
    arcmin = quantities("CSF-25-100-2A-GR", [(torque, 1, 10)])["windup_arcmin"]
    assert math.radians(arcmin / 60) == pytest.approx(unrounded, rel=0.001)
    assert math.radians(arcmin / 60) == pytest.approx(printed, rel=0.015)


def test_the_example_of_the_se_catalog_gives_its_printed_results():
    """Page 330 rounds as it goes; unrounded, 10000 · (382/319.74)³ · 2000/1443.1 is 23,635 h."""
    stop = {"torque_nm": 1000, "duration_s": 0.15, "speed_rpm": 14, "count": 1190}
    report = geargate.validate(design("CSG-40-120-2A-GR", STRAIN_WAVE, impact=stop))
    found = tuple(map(dict(report.quantities).get, (*RESULTS, "permitted_impacts")))
    assert found == pytest.approx((319, 1440, 1680, 23_850, 1190), rel=0.015)
    assert found[3] == pytest.approx(23_635, rel=0.001)
    assert not report.violations


def test_the_grease_of_the_se_catalogs_example_lasts_26_862_hours():
    cool = {"lubricant": "SK-2", "temperature": {"lubricant_c": 40}}
    found = quantities("CSG-17-80-2UH", [(35, 1, 300 / 80)], **cool)
    assert found["grease_change_revolutions"] == pytest.approx(4.83e8, rel=0.002)
    assert found["grease_change_h"] == pytest.approx(26_862, rel=1e-4)


def test_15_hz_resonates_at_450_rpm():
    inertia = 31_000 / (2 * math.pi * 15) ** 2  # K1 of CSF-25-100
    found = quantities("CSF-25-100-2A", [(1, 1, 10)], load_inertia_kgm2=inertia)
    assert found["natural_frequency_hz"] == pytest.approx(15, rel=0.001)
    assert found["resonant_input_speed_rpm"] == pytest.approx(450, rel=0.001)


def test_the_momentary_torque_of_csf_32_50_thrusts_with_380_n():
    found = quantities("CSF-32-50-2A", [(1, 1, 10)], impact={"torque_nm": 382})
    assert found["wave_generator_thrust_n"] == pytest.approx(380, rel=0.001)


@pytest.mark.parametrize("direction", ["radial", "axial"])
def test_a_permissible_pure_load_gives_the_bearing_20_000_hours(direction):
    rows = set()
    for model in load_catalog().models.values():
        load = model.figures.get(f"output_{direction}_rating_n")
        if model.family != "planetary" or model.form == "right_angle" or load.basis == "derived":
            continue
        figures = {name: figure.value for name, figure in model.figures.items()}
        # The printed radial load acts at the bearing, where it has no moment. The same Pc comes
        # from a smaller one at the flange's face.
        lever = 2 * figures["output_bearing_offset_m"] / figures["output_bearing_pitch_diameter_m"]
        force = load.value / (1 + lever) if direction == "radial" else load.value
        forces = {"radial_n": 0, "axial_n": 0, f"{direction}_n": force, f"{direction}_arm_m": 0}
        speed = figures["average_input_speed_rating_rpm"] / model.ratio
        life = quantities(model.code, [(1, 1, speed)], output_load=forces)["output_bearing_life_h"]
        tolerance = 0.01 if model.series == "HPF" else 0.04
        assert (life / 20_000) ** 0.3 == pytest.approx(1, rel=tolerance), model.code
        rows.add((load.source, model.size, model.ratio))
    # The 61 rows of tables 114-2 and 114-3, less the two of unrated models, and HPF's two.
    assert len(rows) == 61
