"""Build docs/ as a searchable site in build/site, and fail on any broken link or anchor.

The pages are plain Markdown that reads the same on GitHub, so two things are added to a copy of
them before Sphinx runs. The front page gets the navigation, with a group for each folder of docs/.
Each file or folder outside docs/ that a page links to gets a page of its own.
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from markdown_it import MarkdownIt

ROOT = Path(__file__).resolve().parents[1]
GROUPS = {
    "designers": "For designers",
    "pipelines": "For pipeline owners",
    "plugins": "For plugin authors",
    "operators": "For operators",
    "contributors": "For contributors",
}
"""The folders of docs/ in the order of the navigation, with their captions."""

_LANGUAGES = {".js": "js", ".mjs": "js", ".yml": "yaml"} | {
    f".{name}": name for name in ("json", "proto", "py", "toml", "xml", "yaml")
}
_NOT_SOURCE = ("__pycache__", "node_modules", "secrets")
_NOT_SEARCHED = "---\nnosearch: true\n---\n"
_REDIRECT = """<!doctype html>
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url=docs/index.html">
<title>geargate</title>
<a href="docs/index.html">The geargate manual</a>
"""


def links_in(page: Path) -> Iterator[Path]:
    """Yield the local files and folders that a page links to or shows, in order."""
    for block in MarkdownIt().enable("table").parse(page.read_text("utf-8")):
        for token in block.children or ():
            address = urlsplit(str(token.attrs.get("href") or token.attrs.get("src") or ""))
            if address.path and not (address.scheme or address.netloc):
                yield Path(os.path.normpath(page.parent / unquote(address.path)))


def navigation(docs: Path) -> str:
    """Write Sphinx's tables of contents, which hold every page.

    Within a group, pages come in the order in which the front page links to them, then by name.
    """
    front = docs / "index.md"
    pages = set(docs.rglob("*.md")) - {front}
    groups: dict[str, list[str]] = {caption: [] for caption in GROUPS.values()}
    for page in dict.fromkeys([*links_in(front), *sorted(pages)]):
        if page in pages:
            name = page.relative_to(docs)
            groups.setdefault(GROUPS.get(name.parts[0], "For everyone"), []).append(name.as_posix())
    return "".join(
        f"\n```{{toctree}}\n:hidden:\n:caption: {caption}\n\n" + "\n".join(names) + "\n```\n"
        for caption, names in groups.items()
        if names
    )


def files_in(folder: Path) -> list[Path]:
    """List the files in and below a folder, except hidden ones, secrets and what tools leave."""
    return [
        path
        for path in sorted(folder.rglob("*"))
        if path.is_file()
        and not any(
            part[0] == "." or part in _NOT_SOURCE for part in path.relative_to(folder).parts
        )
    ]


def folder_page(folder: Path, title: str) -> str:
    """Write a page that lists a folder's files. The page lies beside the folder."""
    names = (path.relative_to(folder).as_posix() for path in files_in(folder))
    items = "".join(f"- [`{name}`]({quote(f'{folder.name}/{name}')})\n" for name in names)
    return f"{_NOT_SEARCHED}# `{title}/`\n\n{items}"


def file_page(file: Path, title: str) -> str | None:
    """Write a page that shows a text file. Return None for a picture or another binary file."""
    try:
        text = file.read_text("utf-8")
    except UnicodeDecodeError:
        return None
    if file.suffix == ".svg" or "\0" in text:
        return None
    fence, language = "`" * 8, _LANGUAGES.get(file.suffix, "text")
    return f"{_NOT_SEARCHED}# `{title}`\n\n{fence}{language}\n{text.rstrip()}\n{fence}\n"


def stage(root: Path, source: Path) -> list[str]:
    """Fill `source` with the pages and all that they link to, and return the broken links.

    The page for ``examples/trace.yaml`` is ``examples/trace.yaml.md``. Sphinx finds a page by its
    name without ``.md``, so no link has to be rewritten.
    """
    waiting, seen, broken = sorted((root / "docs").rglob("*.md")), set(), []
    while waiting:
        if (path := waiting.pop()) in seen:
            continue
        seen.add(path)
        name = path.relative_to(root).as_posix()
        (source / name).parent.mkdir(parents=True, exist_ok=True)
        if path.is_dir():
            (source / f"{name}.md").write_text(folder_page(path, name), "utf-8")
            waiting += files_in(path)
        elif path.suffix == ".md":
            shutil.copy(path, source / name)
            for target in links_in(path):
                if target.exists() and root in target.parents:
                    waiting.append(target)
                else:
                    link = os.path.relpath(target, path.parent)
                    broken.append(f"{name}: {link} is no file or folder in the repository.")
        elif page := file_page(path, name):
            (source / f"{name}.md").write_text(page, "utf-8")
        else:
            shutil.copy(path, source / name)
    with (source / "docs" / "index.md").open("a", encoding="utf-8") as front:
        front.write(navigation(root / "docs"))
    return broken


def build(root: Path) -> list[str]:
    """Build the site of the repository at `root`, and return what is wrong with its pages."""
    site = root / "build" / "site"
    shutil.rmtree(site, ignore_errors=True)
    with tempfile.TemporaryDirectory(prefix="geargate-site-") as folder:
        source = Path(folder).resolve() / "source"
        if broken := stage(root, source):
            return broken
        sphinx = [sys.executable, "-m", "sphinx", "--quiet", "--no-color", "--fail-on-warning"]
        folders = [
            "--conf-dir",
            ROOT / "docs",
            "--doctree-dir",
            Path(folder, "cache"),
            source,
            site,
        ]
        done = subprocess.run([*sphinx, *map(str, folders)], capture_output=True, text=True)
    if done.returncode:
        return done.stderr.replace(f"{source}{os.sep}", "").splitlines() or ["Sphinx failed."]
    (site / "index.html").write_text(_REDIRECT, "utf-8")
    return []


if __name__ == "__main__":
    if problems := build(ROOT):
        sys.exit("\n".join(problems))
    print("Open build/site/index.html in a browser.")
