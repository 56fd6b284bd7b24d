"""Designs on the series of the SE gears catalog: its two worked examples, and its traps."""

import pytest

from support.designs import design, find, ids, segment


def test_the_worked_example_of_page_330(gate):
    segments = [segment(400, 7, 0.3), segment(320, 14, 3), segment(200, 7, 0.4), segment(0, 0, 0.2)]
    report = gate.validate(
        {
            "model": "CSG-40-120-2A-GR",
            "duty_cycle": {"segments": segments},
            "impact": {"torque_nm": 1000, "duration_s": 0.15, "speed_rpm": 14, "count": 1000},
            "required_life_h": 15_000,
        }
    )
    printed = {
        "average_torque_nm": 319,
        "average_input_speed_rpm": 1440,
        "max_input_speed_rpm": 1680,
        "permitted_impacts": 1190,
        "gear_life_h": 23_850,
    }
    # The catalog rounds as it goes, which costs the life about one per cent.
    assert {name: report.quantities[name] for name in printed} == pytest.approx(printed, rel=0.012)
    assert not report.violations


def test_the_grease_change_of_page_351(gate):
    given = design(model="CSG-17-80-2UH", temperature={"lubricant_c": 40})
    given["duty_cycle"] = {"segments": [segment(35, 300 / 80)]}
    assert gate.validate(given).quantities["grease_change_h"] == pytest.approx(26_862, abs=1)


@pytest.mark.parametrize(
    ("model", "more", "speed", "rule"),
    [
        ("SHG-20-100-2UH", {}, 1100, "speed.input_average"),
        ("SHG-20-100-2SH", {}, 1100, "speed.sealed"),
        ("SHG-20-100-2SH", {"shaft_seals": False}, 3500, "speed.input_average"),
        ("CSG-20-100-2UH", {}, 3500, "speed.input_average"),
    ],
)
def test_shaft_seals_lower_the_average_speed(gate, model, more, speed, rule):
    for share, violations in ((0.99, []), (1.01, [rule])):
        # The cycle rests for half its time, and the ratio is 100.
        report = gate.validate(design(20, model, share * speed * 2 / 100, **more))
        assert [name for name in ids(report.violations) if name != "speed.input_max"] == violations


def test_ratio_50_has_an_eighth_of_its_life_on_grease(gate):
    grease, oil = (
        gate.validate(design(100, "CSF-50-50-2A", lubricant=name)).quantities["gear_life_h"]
        for name in ("SK-1A", "oil")
    )
    assert grease / oil == pytest.approx((122 / 245) ** 3)


@pytest.mark.parametrize(("capacity", "verdict"), [(25.5, "violations"), (25.8, "passed")])
def test_a_flat_gear_thrusts_with_an_extra_force(gate, capacity, verdict):
    # 2 × 20 / 0.0508 × 0.07 × tan 20° is 20.06 N, and table 3.25 adds 5.6 N.
    given = design(20, "CSD-20-100-2A", wave_generator={"thrust_capacity_n": capacity})
    assert find(gate.validate(given), "wave_generator.thrust")[0] == verdict


def test_an_shf_is_never_a_bare_pass(gate):
    assert ids(gate.validate(design(20, "SHF-20-100-2SO")).cautions) == ["catalog.inferred"]
    assert not gate.validate(design(20, "SHG-20-100-2SO")).cautions


@pytest.mark.parametrize(("model", "verdict"), [("2UH", "passed"), ("2UH-LW", "violations")])
def test_a_lightweight_unit_fails_a_moment_that_the_standard_one_takes(gate, model, verdict):
    given = design(20, f"CSG-20-100-{model}", output_load={"moment_nm": 80, "radial_n": 0})
    assert find(gate.validate(given), "output_bearing.moment")[0] == verdict
