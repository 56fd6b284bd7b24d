"""geargate works when it is installed outside the checkout."""

import os
import shutil
import site
import subprocess
import sys

import pytest

from support.designs import EXAMPLES, ROOT

PIP = [sys.executable, "-m", "pip", "--quiet"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]
PACKAGES = {
    "service/geargate": "geargate",
    "rules": "geargate_rules",
    "catalog": "geargate_catalog",
}


def files_in(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder) for path in files if path.suffix not in (".pyc", ".md")}


def succeed(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def source(tmp_path):
    copy = tmp_path / "source"
    for name in ("service", "rules", "catalog"):
        ignore = shutil.ignore_patterns("__pycache__", "*.egg-info")
        shutil.copytree(ROOT / name, copy / name, ignore=ignore)
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, copy)
    return copy


def from_wheel(source):
    """The wheel is built from the sdist, so that both are tested."""
    succeed(sys.executable, "-m", "build", "--no-isolation", source)
    (wheel,) = source.glob("dist/*.whl")
    return wheel


def from_git(source):
    author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"]
    for step in (["init"], ["add", "."], [*author, "commit", "--no-gpg-sign", "-m", "All"]):
        succeed("git", *step, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("packed", [from_wheel, from_git])
def test_an_installed_copy_checks_the_examples(packed, source, tmp_path):
    target = tmp_path / "installed"
    succeed(*PIP, "install", *OFFLINE, "--target", target, packed(source))
    shutil.rmtree(source)
    # With -S the dependencies are found, but not the editable install of this checkout.
    path = os.pathsep.join([str(target), *site.getsitepackages()])
    options = {"env": os.environ | {"PYTHONPATH": path}, "cwd": tmp_path}
    designs = [EXAMPLES / "hpg-20a-33.yaml", EXAMPLES / "trace.yaml"]
    command = [sys.executable, "-S", target / "bin" / "geargate", "check", *designs]
    assert succeed(*command, "--output", "report.html", **options).startswith("PASS")
    assert "34543" in (tmp_path / "report.html").read_text("utf-8")
    for folder, package in PACKAGES.items():
        assert files_in(ROOT / folder) - files_in(target / package) == set()
