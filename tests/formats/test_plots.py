"""Plots are read as a reviewer reads them: against the numbers on their own axes."""

import re
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

from geargate import load_designs
from geargate.design import Design
from geargate.formats import Outcome, render
from geargate.gate import Gate
from geargate.v1.report_pb2 import REPORT_VIEW_WORKED
from support.reports import PENDULUM, SEGMENTS, passing, worked


class Drawn:
    def __init__(self, page, name):
        source = re.search(rf'<figure class="plot" data-plot="{name}">.*?</figure>', page, re.S)
        self.figure = ElementTree.fromstring(source[0])
        self.words = " ".join(" ".join(self.figure.itertext()).split())
        self.x, self.y = self.scale("tick x", "x"), self.scale("tick y", "y")

    def of(self, kind):
        return self.figure.findall(f"svg/*[@class='{kind}']")

    def scale(self, kind, coordinate):
        ticks = [(float(tick.get(coordinate)), float(tick.text)) for tick in self.of(kind)]
        return np.poly1d(np.polyfit(*zip(*ticks, strict=True), 1))

    def read(self, pairs):
        x, y = np.array(pairs, float).reshape(-1, 2).T
        return np.column_stack((self.x(x), self.y(y)))

    def curve(self, kind="curve"):
        return self.read(re.split("[ ,]", self.of(kind)[0].get("points")))

    def at(self, times, kind="curve"):
        return np.interp(times, *self.curve(kind).T)

    def starts(self, kind):
        """Where each stroke of these paths starts."""
        paths = "".join(element.get("d") for element in self.of(kind))
        return self.read(re.findall(r"M([\d.]+) ([\d.]+)", paths))


def plot(name, given):
    return Drawn(render("html", [given]), name)


def near(values, within):
    return pytest.approx(np.array(values), abs=within)


def trace(time, torque, speed):
    return worked(duty_cycle={"trace": {"time_s": time, "torque_nm": torque, "speed_rpm": speed}})


def test_segments_are_steps_between_the_ratings_on_both_sides():
    torque = plot("torque", worked())
    assert torque.curve()[:, 0] == near([0, 1, 1, 4, 4, 5], 0.01)
    assert torque.curve()[:, 1] == near([1000, 1000, 300, 300, -200, -200], 2)
    assert torque.starts("line limit")[:, 1] == near([800, -800], 2)
    assert torque.starts("line average-limit")[:, 1] == near([600, -600], 2)
    assert "1000 N·m in segment 1" in torque.words


@pytest.mark.parametrize(
    ("torques", "limits"),
    [([500, -1], [800]), ([-500, -90], [-800]), ([4700, -650], [800, -800])],
)
def test_a_limit_is_drawn_on_the_sides_that_matter(torques, limits):
    assert plot("torque", trace([0, 1], torques, [1, 1])).starts("line limit")[:, 1] == near(
        limits, 5
    )


def test_a_mechanism_gets_its_angle_and_its_speed():
    page = render("html", [worked(**PENDULUM)])
    times = [0, 0.5, 0.75, 1.75, 3, 4]
    assert Drawn(page, "angle").at(times) == near([0, 22.5, 45, 90, 45, 0], 0.5)
    # A minimum-jerk move peaks at 15/8 of its average speed, which here is 7.5 r/min.
    assert Drawn(page, "speed").at(times) == near([0, 15, 15, 0, -7.5 * 15 / 8, 0], 0.2)
    assert "12.377 N·m in move 1" in Drawn(page, "torque").words


def test_the_range_of_the_angle_is_given_without_rounding_noise():
    base, _ = load_designs(Path(__file__).parents[2] / "examples/pick-arm.yaml")
    report = Gate().validate(base, view=REPORT_VIEW_WORKED)
    assert (
        "between 0 and 120 deg" in plot("angle", Outcome("", 0, design=base, report=report)).words
    )


def test_a_mechanisms_torque_is_split_into_inertia_gravity_and_the_rest():
    drawn, times = plot("torque-parts", worked(**PENDULUM)), [0.25, 0.75, 1.25, 1.75, 3]
    inertia = np.array([1, 0, -1, 0, 0]) * 0.5 * np.pi
    gravity = 9.80665 * np.cos(np.radians([5.625, 45, 84.375, 90, 90]))  # none without the arm
    rest = np.array([1, 1, 1, -3, -1])
    for number, expected in enumerate((inertia, gravity, rest), 1):
        assert drawn.at(times, f"part part-{number}") == near(expected, 0.1)
    assert drawn.at(times) == near(inertia + gravity + rest, 0.1)
    legend = [(entry[0].get("class"), entry[1].text) for entry in drawn.of("legend")]
    assert legend[:2] == [("part part-1", "Inertia"), ("part part-2", "Gravity")]
    assert "1.571 N·m from inertia, 9.807 N·m from gravity and 1 N·m from friction" in drawn.words


def test_only_a_mechanism_gets_those_plots():
    names = re.findall('data-plot="(.*?)"', render("html", [worked()]))
    assert names == ["torque", "speed", "envelope"]


def test_a_stated_top_speed_above_the_segments_is_drawn():
    given = worked(duty_cycle={"segments": SEGMENTS, "max_speed_rpm": -33})
    assert plot("speed", given).starts("line own")[:, 1] == near([33, 12], 0.1)
    assert plot("envelope", given).starts("line own")[:, 0] == near([33], 0.1)


def test_input_speed_limits_are_drawn_at_the_output():
    speed = plot("speed", worked(motor={"max_speed_rpm": 1800}))
    assert speed.starts("line limit")[:, 1] == near([3600 / 120], 0.1)
    assert speed.starts("line average-limit")[:, 1] == near([2400 / 120], 0.1)
    assert speed.starts("line other-limit")[:, 1] == near([1800 / 120], 0.1)


@pytest.mark.parametrize(
    ("given", "ratio"),
    [
        ({"model": "HPG-50A-33"}, 33),
        ({"model": "CSF-40-120-2A-GR"}, 120),
        ({"model": "CSF-40-120-2A-GR", "lubricant": "oil"}, 120),
        ({"model": "CSF-40-50-2A-GR", "output_member": "circular_spline"}, 51),
    ],
)
def test_the_limits_that_are_drawn_are_those_that_were_checked(given, ratio):
    cycle = {"segments": [{"torque_nm": 400, "duration_s": 1, "speed_rpm": 30}]}
    design = Design.model_validate(given | {"duty_cycle": cycle})
    report = Gate().validate(design, view=REPORT_VIEW_WORKED)
    limits = {c.rule_id: c.limit for c in (*report.violations, *report.cautions, *report.passed)}
    page = render("html", [Outcome("", design=design, report=report)])
    for name, line, limit in [
        ("torque", "line limit", limits["torque.peak"]),
        ("torque", "line average-limit", limits["torque.average"]),
        ("speed", "line limit", limits["speed.input_max"] / ratio),
        ("speed", "line average-limit", limits["speed.input_average"] / ratio),
    ]:
        assert Drawn(page, name).starts(line)[:, 1] == pytest.approx([limit], rel=0.003)


def test_the_envelope_crosses_out_only_the_point_beyond_it():
    envelope = plot("envelope", worked(impact={"torque_nm": -1400, "speed_rpm": 10}))
    corner = re.search(r" ([\d.]+)H([\d.]+)", envelope.of("line limit")[0].get("d")).groups()
    points = [(dot.get("cx"), dot.get("cy")) for dot in envelope.of("point")]

    def same(values):
        return pytest.approx(np.array(values), rel=0.025)

    assert envelope.read(corner[::-1]) == same([[30, 800]])
    assert envelope.read(points) == same([[15, 300], [6, 200]])
    assert envelope.starts("outside") == same([[6, 1000]])
    assert envelope.starts("average") == same([[12, 300]])
    assert envelope.starts("impact") == same([[10, 1400]])


def test_a_point_at_the_ratings_is_inside():
    segment = {"torque_nm": 800, "duration_s": 1, "speed_rpm": 30}
    assert not plot("envelope", worked(duty_cycle={"segments": [segment]})).of("outside")


def test_an_impact_of_unknown_speed_is_a_line_and_no_point():
    envelope = plot("envelope", worked(impact={"torque_nm": 1400}))
    assert not envelope.of("impact")
    assert envelope.starts("line own")[:, 1] == near([1400], 2)


def test_the_longest_trace_stays_small_and_keeps_spikes_of_one_sample():
    count, random = 2_000_000, np.random.default_rng(1)
    torque, speed = random.uniform(-790, 790, count), random.uniform(-29, 29, count)
    torque[[400_001, 400_002, 1_700_003]], speed[999_999] = (1200, -1100, 950), -40
    page = render("html", [trace(1.7e9 + np.arange(count) / 1000, torque, speed)])
    assert len(page) < 250_000
    drawn = Drawn(page, "torque")
    curve = drawn.curve()
    assert curve[np.abs(curve[:, 1]) > 850] == near([[400, 1200], [400, -1100], [1700, 950]], 3)
    assert "1200 N·m at 1700000400.001 s" in drawn.words
    assert "since the first sample, at 1700000000 s" in drawn.words
    assert Drawn(page, "speed").curve()[:, 1].min() == near(-40, 0.1)
    outside = Drawn(page, "envelope").starts("outside")
    assert len(outside) == 4
    assert outside.max(axis=0) == pytest.approx([40, 1200], rel=0.01)


def test_thinning_keeps_a_peak_among_repeated_time_stamps_and_gaps():
    time, torque = np.repeat([5.0, 5.0, 6.0, 90.0], 2000), np.full(8000, 200.0)
    torque[[1000, 7000]] = 700, 500
    curve = plot("torque", trace(time, torque, np.ones(8000))).curve()
    assert curve[curve[:, 1] > 300] == near([[5, 700], [90, 500]], 1)


def test_a_limit_far_above_the_cycle_is_named_and_does_not_flatten_it():
    speed = plot("speed", trace([0, 1], [1, 1], [0, 0.5]))
    assert not speed.of("line limit")
    assert "Off the scale: top speed rating 30," in speed.words


def test_a_model_without_ratings_gets_curves_and_no_envelope():
    report = passing()
    report.quantities.clear()
    page = render("html", [worked(report, ratings={})])
    assert Drawn(page, "torque").curve()[:, 1].max() == near(1000, 2)
    assert 'class="line limit"' not in page
    assert "No envelope is drawn" in page


@pytest.mark.parametrize("ratings", [{}, None])
@pytest.mark.parametrize("size", [0, 5e-324, -1e-12, 1e12, -1e12])
@pytest.mark.parametrize("times", [[0, 5e-324], [0, 1e-12], [-1e20, 1e20], [1e18, 1e18 + 256]])
def test_any_magnitude_is_drawn_within_the_picture(size, times, ratings):
    samples = {"time_s": times, "torque_nm": [size, size], "speed_rpm": [0, size]}
    options = {} if ratings is None else {"ratings": ratings}
    page = render("html", [worked(duty_cycle={"trace": samples}, **options)])
    drawn = " ".join(re.findall(r' (?:d|points|c?[xy])="(.*?)"', page))
    assert not re.search("nan|inf", drawn)
    assert max(map(float, re.findall(r"[\d.]+(?:e[-+]\d+)?", drawn))) < 720
