"""The catalogs' worked examples, through a real server on a real socket."""

import pytest

from geargate import load_design
from geargate.client import Client
from support.designs import EXAMPLES, ids
from support.server import running_server


@pytest.fixture(scope="module")
def client():
    with running_server() as server, Client(server.address) as connected:
        yield connected


@pytest.mark.parametrize(
    ("file", "torque", "speed", "life", "printed_life"),
    [
        ("hpf-25a-11", 30.156, 508.28, 35_336, 35_182),
        ("hpg-20a-33", 30.156, 1524.8, 34_543, 34_543),
        ("hpg-32a-21-ra3", 103.73, 938.0, 26_467, 26_200),
        ("csf-45-120-gh", 319.74, 1443.1, 19_281, 19_457),
        ("csf-40-120-2a", 319.74, 1443.1, 7_542, 7_610),
    ],
)
def test_a_worked_example_gives_the_published_values(
    client, file, torque, speed, life, printed_life
):
    report = client.validate(load_design(EXAMPLES / f"{file}.yaml"))
    found = [
        report.quantities[n]
        for n in ("average_torque_nm", "average_input_speed_rpm", "gear_life_h")
    ]
    assert found == pytest.approx([torque, speed, life], rel=0.001)
    assert found[2] == pytest.approx(printed_life, rel=0.015)
    assert not report.violations
    assert "life.gear" in ids(report.passed)


def test_the_failing_example_fails_in_the_ways_that_it_says(client):
    assert set(ids(client.validate(load_design(EXAMPLES / "failing-wrist.yaml")).violations)) == {
        "torque.peak",
        "output_bearing.moment",
        "output_bearing.life",
        "impact.flex_cycles",
        "temperature.ambient_high",
    }
