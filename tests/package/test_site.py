"""`make site`, on small made-up repositories. CI builds the real one."""

import re
import runpy

import pytest

from support.designs import ROOT

build = runpy.run_path(ROOT / "scripts" / "build_site.py")["build"]

FILES = {
    "README.md": "# Overview\n\n## Limits\n\nSee the [manual](docs/index.md).\n",
    "examples/arm.yaml": "model: HPG-20A-33\n",
    "examples/secrets/tls.key": "private\n",
    "docs/index.md": "# Manual\n\nBegin with the [tutorial](designers/tutorial.md).\n",
    "docs/designers/tutorial.md": "# Tutorial\n\n## Loads, in N·m\n",
    "docs/designers/added.md": "# Added\n\nThis page tells of ratcheting.\n",
    "docs/glossary.md": "# Glossary\n",
}


def problems_with(root, links):
    for name, text in (FILES | {"docs/operators/server.md": f"# Server\n\n{links}\n"}).items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, "utf-8")
    return "\n".join(build(root))


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    root = tmp_path_factory.mktemp("repository")
    links = (
        "[a](../../examples/arm.yaml) [b](../../examples/) [c](../../README.md#limits) "
        "[d](../designers/tutorial.md#loads-in-nm)"
    )
    assert problems_with(root, links) == ""
    return root / "build" / "site"


def test_every_page_is_in_the_navigation_under_its_reader(site):
    front = (site / "docs" / "index.html").read_text("utf-8")
    entries = re.findall(r'(?:"caption-text"|"toctree-l1"><a [^>]*)>([^<]+)', front)
    assert " / ".join(entries) == (
        "For designers / Tutorial / Added / For operators / Server / For everyone / Glossary"
    )


def test_links_out_of_the_docs_lead_to_pages_of_the_site(site):
    page = (site / "docs" / "operators" / "server.html").read_text("utf-8")
    for target in ("examples/arm.yaml.html", "examples.html", "README.html#limits"):
        assert f'href="../../{target}"' in page
    assert "HPG-20A-33" in (site / "examples" / "arm.yaml.html").read_text("utf-8")
    assert not (site / "examples" / "secrets").exists()


def test_the_site_is_searchable_and_loads_nothing_from_elsewhere(site):
    assert "ratchet" in (site / "searchindex.js").read_text("utf-8")
    for page in site.rglob("*.html"):
        assert not re.search(r'<(script|link|img)[^>]*="(https?:)?//', page.read_text("utf-8"))


def test_a_link_to_a_missing_file_fails_the_build(tmp_path):
    links = "[a](gone.md) [b](../../examples/gone.yaml) ![c](gone.png) [d](../glossary)"
    problems = problems_with(tmp_path, links)
    assert len(problems.splitlines()) == problems.count("docs/operators/server.md: ") == 4


def test_a_link_to_a_missing_heading_fails_the_build(tmp_path):
    links = "[a](#gone-a) [b](../glossary.md#gone-b) [c](../../README.md#gone-c)"
    assert sorted(re.findall(r"gone-(\w)", problems_with(tmp_path, links))) == ["a", "b", "c"]
