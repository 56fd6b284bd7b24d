from xml.etree import ElementTree

import cmarkgfm
from cmarkgfm.cmark import Options

from geargate.formats import render
from support.reports import failing, mixed, outcome, passing, unreadable


def page_of(outcomes):
    written = render("markdown", outcomes)
    html = cmarkgfm.github_flavored_markdown_to_html(written, Options.CMARK_OPT_UNSAFE)
    return ElementTree.fromstring(f"<body>{html}</body>")


def rows(table):
    return [["".join(cell.itertext()) for cell in row] for row in table.find("tbody")]


def test_several_designs_open_with_a_table_the_worst_first():
    page = page_of(mixed())
    assert page[0].text == "⛔ ERROR: gearbox design review"
    assert [row[:4] for row in rows(page.find("table"))] == [
        ["⛔ ERROR", "designs/broken.yaml", "", ""],
        ["❌ FAIL", "Shoulder", "CSF-45-120-GH", "torque.peak at 125 %"],
        ["✅ PASS", "Wrist", "CSF-45-120-GH", "torque.average at 50 %"],
    ]


def test_findings_and_gaps_are_open_and_passed_checks_are_folded():
    page = page_of([outcome(failing())])
    assert page[0].text == "❌ FAIL: Shoulder (CSF-45-120-GH)"
    labels = [strong.text for strong in page.findall("p/strong")]
    assert labels == ["Violation", "Caution", "Waived", "Rules not checked:", "Overlays:"]
    assert rows(page.find("details/table"))[:2] == [
        ["torque.average", "300 N·m", "max 600 N·m", "50 %", ""],
        ["torque.momentary", "100 N·m", "max 1000 N·m", "10 %", "The rating is a bound."],
    ]


def test_a_long_run_fits_a_comment_and_keeps_every_verdict_and_the_worst_details():
    run = [
        *(outcome(passing(name=f"Axis {n}")) for n in range(200)),
        outcome(failing()),
        unreadable(),
    ]
    written, page = render("markdown", run), page_of(run)
    assert len(written) < 65_536
    assert len(rows(page.find("table"))) == 202
    assert "is not a number." in written
    assert "The peak is over the rating." in written
    assert f"The details of {202 - len(page.findall('h3'))} designs are left out" in page[-1].text
