"""A report may replace an older report, but never a design."""

import json

import pytest

from geargate.cli import outputs
from geargate.errors import InputError
from geargate.formats import render
from support.designs import design
from support.reports import mixed


@pytest.mark.parametrize("format", ["json", "sarif"])
def test_an_older_report_is_not_taken_for_a_design(tmp_path, format):
    (path := tmp_path / "out.json").write_text(render(format, mixed()), "utf-8")
    assert outputs.protect(path, [tmp_path], []) is None


@pytest.mark.parametrize(
    "content",
    [{"name": "reports", **design()}, {"name": "sarif trial", **design()}, {"model": "HPG-20A-33"}],
)
def test_a_design_is_protected_whatever_it_is_called_and_even_if_unfinished(tmp_path, content):
    (path := tmp_path / "out.json").write_text(json.dumps(content))
    with pytest.raises(InputError, match="would be overwritten"):
        outputs.protect(path, [tmp_path], [])
