"""What ``geargate select`` lists, for a design and for a machine."""

import json
import re
from pathlib import Path

import pytest
import yaml

from support.designs import design

SOME = "--series HPG,CSF --form gearhead,helical"


def write(name, content):
    Path(name).write_text(yaml.safe_dump(content, sort_keys=False))


def rows(text):
    """The cells of each listed model."""
    return [re.split(r"  +", line) for line in text.splitlines() if re.match(r"[A-Z]{3}-\d", line)]


def models(text):
    return [cells[0] for cells in rows(text)]


def test_the_text_has_the_best_of_each_series_and_all_shows_the_rest(run):
    write("slow.yaml", design(30, None, 14))
    best, every = (run(f"select slow.yaml {SOME} {more}").out for more in ("", "--all"))
    # 14 r/min needs a ratio of 43 to turn a motor at 600 r/min. The helical gears end at 10.
    assert [re.sub(r"-\d+", "", code) for code in models(best)] == ["CSF-GH", "HPGA", "HPGR"]
    assert models(best)[1].endswith("-45")
    passing = int(every.split()[0])
    assert len(models(every)) == passing
    assert models(every)[0] == models(best)[0]
    assert f"{passing - 3} more would pass. To list them, add --all." in best
    assert "more would pass" not in every


@pytest.mark.parametrize("more", ["", "--all"])
def test_sorting_by_mass_puts_the_lightest_first(run, more):
    listed = rows(run(f"select good.yaml {SOME} --sort mass {more}").out)
    masses = [float(cells[1].removesuffix(" kg")) for cells in listed if cells[1] != "-"]
    assert masses == sorted(masses)
    assert len(set(masses)) > 1


def test_json_keeps_its_keys_and_its_order_unless_it_is_sorted(run, gate):
    def listed(more=""):
        data = json.loads(run(f"select good.yaml --series HPF --format json {more}").out)
        assert list(data) == ["candidates", "rejected", "total_size"]
        return [candidate["model"] for candidate in data["candidates"]]

    assert listed() == ["HPF-25A-11", "HPF-32A-11"]
    assert listed("--sort life") == listed("--sort margin") == ["HPF-32A-11", "HPF-25A-11"]


def machine(**torques):
    axes = {name: {"duty_cycle": design(torque)["duty_cycle"]} for name, torque in torques.items()}
    return {"name": "Arm", "axes": axes}


def test_each_axis_of_a_machine_gets_its_own_list(run):
    """HPF-25A-11 is rated 100 N·m at peak, and HPF-32A-11 220 N·m."""
    write("arm.yaml", machine(shoulder=101, wrist=20))
    done = run("select arm.yaml --series HPF")
    assert done.status == 0
    assert re.search(r"shoulder +HPF-32A-11.*\nwrist +HPF-25A-11", done.out)
    assert done.out.index("Arm / shoulder") < done.out.index("Arm / wrist")
    data = json.loads(run("select arm.yaml --series HPF --format json").out)
    listed = [(axis["axis"], axis["total_size"]) for axis in data["axes"]]
    assert (data["machine"], listed) == ("Arm", [("shoulder", 1), ("wrist", 2)])


def test_a_machine_fails_where_one_axis_has_no_model(run):
    write("arm.yaml", machine(shoulder=221, wrist=20))
    done = run("select arm.yaml --series HPF")
    assert done.status == 1
    assert re.search(r"shoulder +none would pass\nwrist +HPF-25A-11", done.out)


def test_a_bad_field_that_the_axes_share_is_named_once(run):
    write("arm.yaml", machine(shoulder=1, wrist=2) | {"required_life_h": -1})
    done = run("select arm.yaml")
    assert (done.status, done.err.count("required_life_h")) == (2, 1)


@pytest.mark.parametrize("other", [design(), machine(a=1), machine(b=1) | {"name": "Other"}])
def test_a_file_with_more_than_one_design_or_machine_is_refused(run, other):
    Path("two.yaml").write_text(yaml.safe_dump_all([machine(a=1), other]))
    done = run("select two.yaml")
    assert done.status == 2
    assert "one design or the axes of one machine" in done.err
