"""What holds whichever format is asked for."""

import subprocess
import sys

import pytest

from geargate.errors import InputError, Problem
from geargate.formats import FORMATS, Outcome, render
from support.reports import cautioned, failing, mixed, outcome, passing, unreadable, worked

every_format = pytest.mark.parametrize("format", FORMATS)
FAILURE = {
    "text": "FAIL  ",
    "sarif": '"level": "error",',
    "junit": "<failure ",
    "github": "::error ",
    "markdown": "❌ FAIL",
    "html": 'class="verdict fail"',
}


@every_format
@pytest.mark.parametrize(
    "broken",
    [
        unreadable(message="Out of order"),
        Outcome("", problems=(Problem("", "Out of order"),)),
        outcome(passing(), problems=(Problem("model", "Out of order"),)),
    ],
    ids=["file", "whole run", "beside a report"],
)
def test_what_could_not_be_checked_is_shown(format, broken):
    assert "Out of order" in render(format, [broken])
    assert "Out of order" in render(format, [outcome(passing()), broken])


@every_format
def test_an_outcome_with_neither_report_nor_problem_is_an_error(format):
    assert "It could not be checked." in render(format, [Outcome("a.yaml")])


@every_format
def test_a_run_without_designs_is_an_error(format):
    assert "There is no design to check." in render(format, [])


@pytest.mark.parametrize("format", FAILURE)
@pytest.mark.parametrize(
    ("report", "fails"),
    [
        (passing(), False),
        (cautioned(), False),
        (passing(waived=failing().waived), False),
        (failing(), True),
        (cautioned("VERDICT_FAIL"), True),
        (cautioned(17), True),
        (passing(verdict="VERDICT_UNSPECIFIED"), True),
        (passing(verdict="VERDICT_FAIL"), True),
        (failing(verdict="VERDICT_PASS"), True),
    ],
)
def test_only_a_clear_pass_or_caution_escapes_failure(format, report, fails):
    assert (FAILURE[format] in render(format, [outcome(report)])) == fails


@pytest.mark.parametrize("format", FAILURE)
def test_a_failure_on_cautions_says_why(format):
    assert "fails a design on a caution" in render(
        format, [outcome(cautioned("VERDICT_FAIL"))], width=200
    )


@every_format
@pytest.mark.parametrize(
    "words",
    [
        "The peak is over the rating.",
        "Gearhead catalog, table 1",
        "Accelerate more gently.",
        "The rating is derived.",
        "Its waiver expired.",
        "Lower the torque to 800 N·m.",
        "CSF-65-120-GH",
        "letter 114",
        "Old motor",
        "our-catalog",
        "our-rules",
    ],
)
def test_all_that_is_said_of_a_finding_reaches_the_reader(format, words):
    assert words in render(format, [outcome(failing())])


@pytest.mark.parametrize("format", ["json", "sarif", "junit", "markdown", "html"])
def test_formats_that_are_kept_hold_the_digests_and_assumptions(format):
    written = render(format, [outcome(passing(policy_digest="sha256:b4"))])
    for words in ("sha256:d1", "sha256:a2", "sha256:c3", "sha256:b4", "The lubricant is SK-1A."):
        assert words in written


@every_format
def test_plain_ascii_can_be_asked_for(format):
    written = render(format, [*mixed(), worked(passing(name="肩 J2"))], unicode=False)
    assert written.isascii()
    assert written.endswith("\n")


def in_a_new_process(code, **environment):
    tests = __file__.rpartition("formats")[0]
    command = [
        sys.executable,
        "-X",
        "utf8",
        "-c",
        f"import sys; sys.path[:0] = [{tests!r}]\n{code}",
    ]
    return subprocess.run(command, env=environment, capture_output=True, check=True).stdout.decode()


def test_another_process_writes_the_same_bytes():
    code = (
        "from support.reports import *; from geargate.formats import *\n"
        "for format in FORMATS: print(render(format, [*mixed(), worked()]))"
    )
    first, second = (in_a_new_process(code, PYTHONHASHSEED=seed) for seed in "12")
    assert "</html>" in first
    assert first == second


def test_formats_load_no_engine_and_only_html_loads_heavy_libraries():
    code = (
        "from geargate.formats import *; from geargate.v1.report_pb2 import Report\n"
        "for format in FORMATS:\n"
        "    render(format, [Outcome('a', report=Report())]); print(*sys.modules)"
    )
    loaded = dict(zip(FORMATS, in_a_new_process(code).splitlines(), strict=True))
    assert not {"numpy", "jinja2"} & set(loaded["markdown"].split())
    core = {f"geargate.{name}" for name in ("gate", "engine", "rules", "catalog")}
    assert not core & set(loaded["html"].split())


def test_an_unknown_format_is_refused_with_the_known_ones():
    with pytest.raises(InputError, match=r"'pdf' is not a format\. Use text, json"):
        render("pdf", mixed())
