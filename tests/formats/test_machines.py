"""A file with several axes leads with one table of the machine."""

import html
import json
import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from geargate.formats import render
from support.reports import machine, outcome, passing

AXES = [
    ["base", "CSF-45-120-GH", "PASS", "torque.average at 50 %", "52000 h (gear)"],
    ["elbow", "CSF-20-100-GH", "FAIL", "torque.peak at 125 %", "218 h (output bearing)"],
    ["wrist", "ERROR", "could not be checked"],
]


def html_rows(page):
    summary = page.partition('id="summary"')[2].partition("</article>")[0]
    rows = re.findall(r"<(?:tr|h1|h2)>(.*?)</(?:tr|h1|h2)>", summary, re.S)
    return [" ".join(html.unescape(re.sub("<.*?>", " ", row)).split()) for row in rows]


def test_the_text_leads_with_the_axes_in_their_order():
    lines = render("text", machine()).splitlines()
    assert [re.split(" {2,}", line.strip()) for line in lines[:5]] == [
        ["ERROR", "Arm"],
        ["Axis", "Model", "Verdict", "Governing check", "Shortest life"],
        *AXES,
    ]
    assert "ERROR  Arm / wrist could not be checked" in lines


def test_the_text_gives_once_what_holds_for_every_axis():
    base, elbow, broken = machine()
    axes = [replace(base, notes=("Both.", "Base only.")), replace(elbow, notes=("Both.",))]
    text = render("text", [*axes, outcome(passing(), notes=("Both.",))])
    assert "  Read\n    Base only.\n" in text
    assert "  Read for every axis of Arm\n    Both.\n" in text
    assert "  Assumed for every axis of Arm\n    The lubricant is SK-1A.\n" in text
    assert text.count("Both.") == 2  # the design that is no axis keeps its own
    assert "every axis" not in render("text", [*axes, broken])


def test_markdown_leads_with_the_same_table():
    lines = render("markdown", machine()[:2]).splitlines()
    assert lines[0] == "## ❌ FAIL: Arm"
    rows = [re.sub("[✅❌] ", "", line)[2:-2].split(" | ") for line in lines[6:8]]
    assert rows == AXES[:2]


def test_html_leads_with_the_table_and_links_each_axis():
    page = render("html", machine())
    assert "<title>ERROR: Arm</title>" in page
    title, head, base, elbow, wrist = html_rows(page)
    assert (title, head) == ("Arm", "Axis Model Verdict Governing check Utilization Shortest life")
    assert re.fullmatch("base CSF-45-120-GH ✓ PASS .* 50 % 52000 h gear", base)
    assert re.fullmatch("elbow CSF-20-100-GH ✕ FAIL Peak torque .* 218 h output bearing", elbow)
    assert wrist == "wrist ? ERROR Could not be checked"
    assert re.findall('href="#design-(.)">(.*?)<', page) == [
        ("1", "base"),
        ("2", "elbow"),
        ("3", "wrist"),
    ]


def test_each_machine_has_its_own_table_and_verdict_beside_other_designs():
    run = [outcome(passing()), *machine()[:2], *machine(file="old/arm.yaml")[:1]]
    rows = html_rows(render("html", run))
    assert [row.split(" CSF")[0] for row in rows if "Verdict" not in row] == [
        "Summary",
        *("Arm ✕ FAIL", "base", "elbow"),
        *("Arm ✓ PASS", "base"),
        *("Other designs", "Wrist designs/arm.yaml:2"),
    ]
    assert re.findall(r"(?m)^(\w+)  Arm$", render("text", run)) == ["FAIL", "PASS"]
    assert re.findall(r"(?m)^### . (\w+): Arm$", render("markdown", run)) == ["FAIL", "PASS"]


@pytest.mark.parametrize("format", ["text", "markdown", "html"])
def test_a_machine_without_a_name_goes_by_its_file(format):
    assert re.search(r"ERROR:? +unnamed.yaml", render(format, machine("", "unnamed.yaml")))


def test_programs_can_tell_the_axes_apart_even_one_that_could_not_be_checked():
    places = json.loads(render("json", machine()))["locations"]
    assert [(p["machine"], p["axis"]) for p in places] == [("Arm", "base"), ("Arm", "elbow")]
    suites = ElementTree.fromstring(render("junit", machine()))
    assert [suite.get("name") for suite in suites] == [
        f"arm.yaml: Arm / {axis}" for axis in ("base", "elbow", "wrist")
    ]
