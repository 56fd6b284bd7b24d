"""A spelling that is taken for the wrong unit scales a load without a word of warning."""

import pytest

from geargate.parsing.units import UNITS, convert, find_unit, read_number, split_field, units_spelt


@pytest.mark.parametrize(
    ("spelling", "in_a_value", "in_a_heading"),
    [
        ("Nm", "N·m", "N·m"),
        ("nm", "", "N·m"),
        ("mNm", "mN·m", "mN·m"),
        ("MNm", "", ""),
        ("mnm", "", ""),
        ("MNms", "", ""),
        ("Mm", "", "mm"),
        ("Ms", "", "ms"),
        ("ms", "ms", "ms"),
        ("(ns)", "ns", "ns"),
        ("N·s", "", ""),
        ("m s", "", ""),
        ("Nms", "", ""),
        ("rpms", "r/min", "r/min"),
        ("rad_s", "rad/s", "rad/s"),
        ("rev-min", "r/min", "r/min"),
        ("rads", "rad", "rad"),
        ("newton centimetres", "N·cm", "N·cm"),
        ("newton_metres_X", "", ""),
        ("force", "", ""),
        ("milli", "", ""),
    ],
)
def test_a_spelling_means_one_unit_or_none(spelling, in_a_value, in_a_heading):
    assert " ".join(unit.name for unit in units_spelt(spelling)) == in_a_value
    assert " ".join(unit.name for unit in units_spelt(spelling, any_case=True)) == in_a_heading


def test_letter_case_matters_unless_it_is_waived():
    assert find_unit("nm", "torque", any_case=True).name == "N·m"
    with pytest.raises(ValueError, match="Letter case"):
        find_unit("nm", "torque")
    with pytest.raises(ValueError, match=r"known unit of torque\. Use"):
        find_unit("furlong", "torque")


@pytest.mark.parametrize(
    ("value", "source", "target", "expected"),
    [
        (250, "N·cm", "N·m", 2.5),
        (250, "N·cm", "N·mm", 2500),
        (100, "°C", "°F", 212),
        (212, "°F", "K", 373.15),
        (1e-14, "kN", "N", 1e-11),
        (0.1 + 0.2, "N", "N", 0.1 + 0.2),
    ],
)
def test_a_value_is_converted_between_any_two_units(value, source, target, expected):
    assert convert(value, UNITS[source], UNITS[target]) == expected


def test_a_field_ends_in_its_unit():
    assert split_field("bore_mm") == ("bore", UNITS["mm"])
    assert split_field("arm") == ("arm", None)


def test_a_point_in_a_lone_number_is_a_decimal_point():
    assert read_number("1.234") == 1.234
