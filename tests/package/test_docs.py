"""The docs say what the product does."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest

from geargate.cli import main
from support.designs import EXAMPLES, ROOT

MANUAL = sorted(ROOT.glob("docs/**/*.md"))
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *MANUAL]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def text_of(name):
    return (ROOT / name).read_text("utf-8")


def anchors(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", text_of(page)), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """The file and the anchor of each link that stays within the repository."""
    found = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", BLOCK.sub("", text_of(page)))
    return [((page.parent / file).resolve() if file else page, anchor) for file, anchor in found]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for linked, anchor in links(page):
        assert linked.exists(), linked
        assert not anchor or anchor in anchors(linked), f"{linked}#{anchor}"


@pytest.mark.parametrize("name", ["README.md", "docs/index.md"])
def test_a_front_page_links_every_page(name):
    linked = {file for file, _ in links(ROOT / name)}
    assert {*MANUAL, ROOT / "CONTRIBUTING.md"} - linked - {ROOT / name} == set()


def test_the_readme_counts_the_rules_and_the_models_rightly(gate):
    readme = " ".join(text_of("README.md").split())
    rules = gate.book.rules.values()
    ours = sum(all(case.source.startswith("Ours") for case in rule.cases) for rule in rules)
    assert f"Of its {len(rules)} [rules]" in readme
    assert f"{len(rules) - ours} rest on the makers' catalogs and {ours} are our own" in readme
    for page in ("README.md", "docs/designers/catalog.md"):
        assert f"{len(gate.catalog.models):,} models" in text_of(page)


def test_the_rule_reference_is_current():
    page = runpy.run_path(ROOT / "scripts" / "rule_reference.py")["page"]()
    assert text_of("docs/designers/rules.md") == page, "Run `make docs`."


def test_the_field_reference_and_the_protos_comments_are_current():
    script = runpy.run_path(ROOT / "scripts" / "field_reference.py")
    assert text_of("docs/designers/fields.md") == script["page"](), "Run `make docs`."
    assert script["PROTO"].read_text("utf-8") == script["proto"](), "Run `make docs stubs`."


def save(block):
    """Do what a YAML block's first line says: "# FILE", "# add to FILE" or "# change in FILE"."""
    first, _, lines = block.partition("\n")
    action, name = re.fullmatch(r"# (add to |change in |)(\S+)", first).groups()
    file = Path(name)
    text = file.read_text("utf-8") if action else block
    if action == "add to ":
        text += lines
    elif action == "change in ":
        for line in lines.splitlines():
            text, count = re.subn(rf"^{line.partition(':')[0]}:.*", line, text, flags=re.MULTILINE)
            assert count == 1, line
    file.parent.mkdir(exist_ok=True)
    file.write_text(text, "utf-8")


def assert_shows(printed, shown):
    """What a page shows was printed, line after line. "…" stands for lines that are left out."""
    rest = "\n" + printed
    for part in re.split(r"^ *…\n", shown, flags=re.MULTILINE):
        assert "\n" + part in rest, f"The page shows\n{part}but the command printed\n{printed}"
        rest = rest[rest.index("\n" + part) + len(part) :]


@pytest.mark.parametrize(
    "page",
    [
        "README.md",
        "docs/designers/cli.md",
        "docs/designers/design.md",
        "docs/designers/logs.md",
        "docs/designers/mechanisms.md",
        "docs/designers/robots.md",
        "docs/designers/tutorial.md",
        "docs/pipelines/own-rules.md",
        "docs/pipelines/policy.md",
        "docs/plugins/api.md",
    ],
)
def test_a_pages_examples_run_as_they_are_written(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(EXAMPLES, "examples")
    ran = 0
    for language, block in BLOCK.findall(text_of(page)):
        if language == "yaml" and block.startswith("# "):  # others are fragments
            save(block)
        elif language == "python":
            exec(block, {})
            ran += 1
        elif language == "console":
            command, _, shown = block.partition("\n")
            capsys.readouterr()
            main(shlex.split(command)[2:])
            assert_shows(capsys.readouterr().out, shown)
            ran += 1
        elif language == "sh" and not re.search("geargate (serve|ui)", block):
            for command in re.findall(r"^geargate (.*)", block, re.MULTILINE):
                assert main(shlex.split(command, comments=True)) in (0, 1), command
                ran += 1
    assert ran
