"""Several axes in one file."""

from textwrap import dedent

import pytest

from geargate.errors import DesignError, Problem
from geargate.files import load_designs, read_designs

RUN = "{segments: [{torque_nm: 5, speed_rpm: 10, duration_s: 1}]}"


@pytest.fixture
def read(tmp_path):
    def reading(text, **others):
        for name, content in others.items():
            (tmp_path / f"{name}.csv").write_text(dedent(content))
        (tmp_path / "arm.yaml").write_text(dedent(text).replace("RUN", RUN))
        return read_designs(tmp_path / "arm.yaml")

    return reading


def places(item):
    return [(problem.field, problem.line) for problem in item.problems]


def test_each_axis_is_a_design_with_the_shared_fields(read):
    first, second = read("""\
        name: Arm
        required_life_h: 20000
        temperature: {ambient_max_c: 40, ambient_min_c: 5}
        impact: {torque_nm: 90}
        duty_cycle: RUN
        axes:
          shoulder:
            model: HPG-20A-33
          elbow:
            name: The elbow
            model: HPG-14A-21
            requiredLife: 500 h
            temperature: {ambient_max: 60 °C}
            impact: null
        """)
    assert [(a.machine, a.axis, a.index) for a in (first, second)] == [
        ("Arm", "shoulder", 0),
        ("Arm", "elbow", 1),
    ]
    assert (first.design.name, second.design.name) == ("Arm / shoulder", "Arm / The elbow")
    assert (first.design.required_life_h, second.design.required_life_h) == (20000, 500)
    assert first.design.temperature.ambient_max_c == 40
    heat = second.design.temperature
    assert (heat.ambient_min_c, heat.ambient_max_c) == (5, 60)
    assert (first.design.impact.torque_nm, second.design.impact) == (90, None)
    fields = "", "model", "required_life_h", "temperature.ambient_min_c", "motor.max_speed_rpm"
    assert [first.line_of(field) for field in fields] == [7, 8, 2, 3, 7]
    assert [second.line_of(field) for field in fields] == [9, 11, 12, 3, 9]
    assert second.line_of("temperature.ambient_max_c") == 13


def test_an_axis_equals_the_design_that_is_written_out(read):
    (axis,) = read("{name: A, duty_cycle: RUN, axes: {b: {model: HPG-20A-33}}}")
    (alone,) = read("{name: A / b, duty_cycle: RUN, model: HPG-20A-33}")
    assert axis.design.digest() == alone.design.digest()
    assert (alone.machine, alone.axis) == ("", "")


def test_problems_point_where_the_field_is_written(read, tmp_path):
    good, bad, bare = read("""\
        motor: {max_speed_rpm: 3000}
        axes:
          good: {duty_cycle: RUN}
          bad:
            duty_cycle: RUN
            motor: {peak_torqe_nm: 1}
          bare:
        """)
    assert good.design.name == "good"
    assert places(bad) == [("axes.bad.motor.peak_torqe_nm", 6)]
    assert places(bare) == [("axes.bare.duty_cycle", 7)]
    later = good.locate([Problem("model", "?"), Problem("motor.max_speed_rpm", "?")])
    assert [(p.field, p.line) for p in later] == [
        ("axes.good.model", 3),
        ("motor.max_speed_rpm", 1),
    ]


@pytest.mark.parametrize(
    ("shared", "field"),
    [
        ("required_lif_h: 5", "required_lif_h"),
        ("motor: {max_speed_rpm: -1}", "motor.max_speed_rpm"),
        ("duty_cycle: {}", "duty_cycle"),
        ("Axes: {}", "axes"),
        ("name: [a]", "name"),
    ],
)
def test_a_shared_problem_stops_every_axis_and_is_raised_once(read, tmp_path, shared, field):
    found = read(f"duty_cycle: RUN\naxes: {{a: , b: {{motor: {{peak_torque_nm: 1}}}}}}\n{shared}")
    assert [places(item) for item in found] == [[(field, 3)]] * 2
    with pytest.raises(DesignError) as raised:
        load_designs(tmp_path / "arm.yaml")
    assert len(raised.value.problems) == 1


@pytest.mark.parametrize(
    ("text", "field", "words"),
    [
        ("axes:", "axes", "is empty"),
        ("axes: [{model: x}]", "axes", "must be a group of keys"),
        ("robot: {urdf: a.urdf}", "axes", "is missing"),
        ("axes: {" + ", ".join(f"a{n}: " for n in range(101)) + "}", "axes", "limit of 100"),
        ("{duty_cycle: RUN, axes: {a: HPG-20A-33}}", "axes.a", "must be a group of keys"),
        ("{duty_cycle: RUN, axes: {'': {}}}", "axes.", "has no name"),
        ("{duty_cycle: RUN, axes: {a: {}, a: {}}}", "axes.a", "is repeated"),
        ("{duty_cycle: RUN, axes: {a: {axes: {b: }}}}", "axes.a.axes", "not a known key"),
    ],
)
def test_axes_that_cannot_be_read(read, text, field, words):
    (item,) = read(text)
    (problem,) = item.problems
    assert (item.design, problem.field) == (None, field)
    assert words in problem.message


def test_another_form_of_motion_keeps_only_the_shared_top_speed(read):
    logged, own = read(
        """\
        duty_cycle: {trace: {file: log.csv}, max_speed_rpm: 50}
        axes: {logged: , own: {duty_cycle: RUN}}
        """,
        log="time_s,torque_nm,speed_rpm\n0,1,2\n1,2,3\n",
    )
    assert logged.design.duty_cycle.max_speed_rpm == 50
    assert (own.design.duty_cycle.trace, own.design.duty_cycle.max_speed_rpm) == (None, 50)


def test_an_axis_that_names_its_column_keeps_the_shared_unit_and_scale(read):
    first, second = read(
        """\
        duty_cycle:
          trace: {file: log.csv, time: time_s, speed: speed_rpm, torque: {unit: Nm, scale: 100}}
        axes:
          first: {duty_cycle: {trace: {torque: a}}}
          second: {duty_cycle: {trace: {torque: {column: 4}}}}
        """,
        log="time_s,speed_rpm,a,b\n0,1,2,3\n1,1,4,5\n",
    )
    assert first.design.duty_cycle.trace.torque_nm.tolist() == [200, 400]
    assert second.design.duty_cycle.trace.torque_nm.tolist() == [300, 500]


def test_an_axiss_name_picks_its_joint_in_a_shared_log(read):
    elbow, shoulder, hand, typo = read(
        """\
        duty_cycle: {trace: {file: log.csv}}
        axes:
          elbow:
          shoulder:
          hand: {duty_cycle: {trace: {joint: elbow}}}
          sholder:
        """,
        log="""\
        time_s,joint,torque_nm,speed_rpm
        0,shoulder,50,1
        0,elbow,20,2
        1,shoulder,51,1
        1,elbow,21,2
        """,
    )
    torques = [a.design.duty_cycle.trace.torque_nm.tolist() for a in (elbow, shoulder, hand)]
    assert torques == [[20, 21], [50, 51], [20, 21]]
    assert typo.design is None
    assert "sholder" in typo.problems[0].message


def test_machines_and_designs_may_share_a_file(read):
    found = read("""\
        - {name: lone, duty_cycle: RUN}
        - {name: M, duty_cycle: RUN, axes: {a: , b: }}
        - {name: last, duty_cycle: RUN}
        """)
    assert [(item.index, item.design.name) for item in found] == list(
        enumerate(["lone", "M / a", "M / b", "last"])
    )


def test_reading_stops_after_very_many_problems(read):
    unknown = ", ".join(f"k{number}: 1" for number in range(700))
    *found, last = read(f"{{duty_cycle: RUN, {unknown}, axes: {{a: , b: , c: , d: , e: }}}}")
    assert [item.axis for item in found] == ["a", "b", "c"]
    assert "were not read" in last.problems[0].message


def test_two_axes_may_not_have_one_name(read):
    first, second = read("duty_cycle: RUN\naxes: {x: , y: {name: x}}")
    assert (places(first), places(second)) == ([], [("axes.y", 2)])
    assert "same name as the axis 'x'" in second.problems[0].message


def test_a_shared_mechanism_that_one_axis_cannot_use_names_that_axis(read):
    body = "{mass_kg: 1, radius_m: 1, offset_m: 0}"
    text = "mechanism: {bodies: [" + body + "]}\naxes: {x: {duty_cycle: RUN}}"
    (item,) = read(text)
    assert "meant for 'x', give that axis mechanism: null" in item.problems[0].message
    assert read(text.replace("RUN", "RUN, mechanism: null"))[0].problems == ()
