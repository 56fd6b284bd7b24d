"""A property test gets the same examples, whichever tests ran before it."""

import sys
from types import ModuleType

from hypothesis import given, settings
from hypothesis import strategies as st


def examples():
    drawn = []

    @settings(max_examples=100)
    @given(st.integers())
    def draw(number):
        drawn.append(number)

    draw()
    return drawn


def test_importing_a_module_does_not_change_the_examples(tmp_path, monkeypatch):
    before = examples()
    file = tmp_path / "late.py"
    file.write_text(f"NUMBERS = {list(range(10_001, 10_400))}\n")
    module = ModuleType("late")
    module.__file__ = str(file)
    monkeypatch.setitem(sys.modules, "late", module)
    assert examples() == before
