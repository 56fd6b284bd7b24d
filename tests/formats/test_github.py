import re
from urllib.parse import unquote

from geargate.errors import Problem
from geargate.formats import Outcome, render
from support.reports import failing, mixed, outcome, passing, peak


def annotations(outcomes):
    """Read commands as the runner does: up to the first "::", split at commas, then unescape."""
    found = []
    for level, head, text in re.findall(r"(?m)^::(\w+) (.*?)::(.*)$", render("github", outcomes)):
        pairs = (pair.split("=", 1) for pair in head.split(","))
        found.append({"level": level, "text": unquote(text)} | {k: unquote(v) for k, v in pairs})
    return found


def test_annotations_are_on_their_lines_the_worst_first():
    assert [(a["level"], a["file"], a["line"]) for a in annotations(mixed())] == [
        ("error", "designs/broken.yaml", "9"),
        ("error", "designs/arm.yaml", "6"),
        ("warning", "designs/arm.yaml", "2"),
        ("notice", "designs/arm.yaml", "14"),
        ("notice", "designs/arm.yaml", "2"),
    ]


def test_separators_in_a_path_title_or_message_read_back():
    odd = "a,line=99::b %0A 5%"
    report = failing(name=odd, violations=[peak(title=odd, message=odd)])
    first = annotations([outcome(report, f"./{odd}")])[0]
    assert (first["file"], first["line"]) == (odd, "6")
    assert first["title"] == f"Violation torque.peak: {odd}"
    assert first["text"].splitlines()[:2] == [
        f"{odd} (CSF-45-120-GH): {odd}",
        "Value: 1000 N·m against max 800 N·m (125 %)",
    ]


def test_a_problem_of_the_whole_run_has_no_file():
    (only,) = annotations([Outcome("", problems=(Problem("", "No server."),))])
    assert (only["level"], only["text"], only.get("file")) == ("error", "No server.", None)


def test_a_pass_annotates_nothing_and_says_how_much_was_checked():
    assert render("github", [outcome(passing())]).splitlines() == [
        "PASS Wrist (CSF-45-120-GH): 4 passed, 3 not checked. Governed by torque.average at 50 %.",
        "geargate: PASS. 1 design checked: 1 passed.",
    ]
