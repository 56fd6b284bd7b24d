"""The docs say what the product does."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest

from geargate.cli import main
from support.designs import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def text_of(name):
    return (ROOT / name).read_text("utf-8")


def anchors(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", text_of(page)), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for target, anchor in re.findall(
        r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", BLOCK.sub("", text_of(page))
    ):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        assert not anchor or anchor in anchors(linked), f"{target}#{anchor}"


def test_the_readme_links_every_page_and_counts_rightly(gate):
    readme = " ".join(text_of("README.md").split())
    assert [
        page for page in PAGES[1:] if f"({page.relative_to(ROOT).as_posix()})" not in readme
    ] == []
    assert f"{len(gate.book.rules)} rules" in readme
    assert f"{len(gate.catalog.models)} models" in readme


def test_the_rule_reference_is_current():
    page = runpy.run_path(ROOT / "scripts" / "rule_reference.py")["page"]()
    assert text_of("docs/designers/rules.md") == page, "Run `make docs`."


def test_the_field_reference_and_the_protos_comments_are_current():
    script = runpy.run_path(ROOT / "scripts" / "field_reference.py")
    assert text_of("docs/designers/fields.md") == script["page"](), "Run `make docs`."
    assert script["PROTO"].read_text("utf-8") == script["proto"](), "Run `make docs stubs`."


@pytest.mark.parametrize(
    "page",
    [
        "README.md",
        "docs/plugins/api.md",
        "docs/designers/cli.md",
        "docs/pipelines/own-rules.md",
        "docs/pipelines/policy.md",
    ],
)
def test_a_pages_examples_run_as_they_are_written(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(EXAMPLES, "examples")
    for language, block in BLOCK.findall(text_of(page)):
        first, *rest = block.splitlines()
        if language == "yaml":  # its first line names its file
            Path(first[2:]).parent.mkdir(exist_ok=True)
            Path(first[2:]).write_text(block, "utf-8")
        elif language == "python":
            exec(block, {})
        elif language == "console":
            capsys.readouterr()
            main(shlex.split(first)[2:])
            printed = capsys.readouterr().out.splitlines()
            assert [line for line in rest if line not in (*printed, "  …")] == []
        elif "geargate serve" not in block:
            for line in (line for line in (first, *rest) if line.startswith("geargate ")):
                assert main(shlex.split(line, comments=True)[1:]) in (0, 1), line
