"""What a fitter needs to know of a gearbox: its bolts, grease, seals and orientation."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache, lru_cache

from geargate.catalog.built_in import BuiltInFiles, maker_folder
from geargate.catalog.records import AssemblyNote, Lubricant, Order

_TableRow = Mapping[str, str]


class AssemblyTables:
    """The built-in tables of bolts, grease amounts and notes, read for a series on first use."""

    def __init__(self, files: BuiltInFiles) -> None:
        self._files = files
        self._rows = cache(self._read)
        self.notes = lru_cache(maxsize=256)(self._notes)
        """The notes for an order on a lubricant, with those on its bolts first."""

    def _read(self, series: str, version: str) -> list[_TableRow]:
        files = self._files
        own = [folder for folder in files.lines if (series, version) in files.versions(folder)]
        return [
            row
            for folder in (*own, *dict.fromkeys(map(maker_folder, own)))
            for row in files.assembly_rows(folder)
            if _lists(row, "series", series) and _lists(row, "version", version)
        ]

    def _notes(self, order: Order, lubricant: Lubricant | None) -> tuple[AssemblyNote, ...]:
        model = order.model
        values = {
            "form": model.form,
            "size": f"{model.size:g}",
            "output": "shaft" if order.has_shaft_output else "flange",
            "lubricant_kind": lubricant.kind if lubricant else "",
        }
        return tuple(
            _note(row)
            for row in self._rows(model.series, model.version)
            if all(_lists(row, column, value) for column, value in values.items())
            and row.get("lubricant", "") in ("", lubricant.name if lubricant else "")
        )


def _lists(row: _TableRow, column: str, value: str) -> bool:
    """Whether a cell names the value. An empty cell, or none, stands for every value."""
    return not row.get(column) or value in row[column].split()


def _note(row: _TableRow) -> AssemblyNote:
    if "joint" in row:
        topic, text = f"{row['joint'].capitalize()} bolts", _bolts(row)
    elif "horizontal_g" in row:
        topic, text = "Grease amount", _grease(row)
    else:
        topic, text = row["topic"], row["text"]
    return AssemblyNote(topic, " ".join(filter(None, (text, row.get("note")))), row["source"])


def _bolts(row: _TableRow) -> str:
    bolts, them = ("bolt", "it") if row["count"] == "1" else ("bolts", "each")
    circle = f" on a circle of {row['pitch_circle_mm']} mm" if row["pitch_circle_mm"] else ""
    return (
        f"Fasten the {row['joint']} with {row['count']} {row['thread']} {bolts} of class "
        f"{row['class']}{circle}, and tighten {them} to {row['tightening_torque_nm']} N·m."
    )


def _grease(row: _TableRow) -> str:
    return (
        f"Before the first run, grease the gear with {row['horizontal_g']} g if its axis is "
        f"horizontal, {row['wave_generator_down_g']} g if the wave generator is at the bottom, or "
        f"{row['wave_generator_up_g']} g if it is at the top."
    )
