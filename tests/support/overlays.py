"""Builders of catalog overlays."""

from pathlib import Path

EXAMPLE = Path(__file__).parents[2] / "examples" / "overlay"
RATINGS = (
    "rated_torque_nm,average_torque_rating_nm,peak_torque_rating_nm,momentary_torque_rating_nm"
)


def overlay(parent, name="mine", **tables):
    """A folder with a CSV file for each keyword."""
    folder = parent / name
    folder.mkdir()
    for stem, text in tables.items():
        (folder / f"{stem}.csv").write_text(text + "\n", encoding="utf-8")
    return folder
