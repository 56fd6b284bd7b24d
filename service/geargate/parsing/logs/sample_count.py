"""Counts the samples of a text log without reading them, to refuse an oversize one quickly."""

from __future__ import annotations

import re

from geargate.common.limits import MAX_TRACE_SAMPLES
from geargate.parsing.logs.log import Wanted
from geargate.parsing.tables.delimited import DelimitedText
from geargate.parsing.tables.header_detection import TableLayout
from geargate.parsing.tables.source import Table


def has_too_many_samples(table: Table, layout: TableLayout, wanted: Wanted) -> bool:
    """Whether the wanted columns are sure to have more samples than the limit."""
    source, start = table.source, layout.rows[0][0]
    if not isinstance(source, DelimitedText) or source.size < 2 * MAX_TRACE_SAMPLES:
        return False
    sample, count = _sample_pattern(source.separator, wanted), 0
    for _, text in source.blocks(start):
        if (count := count + len(sample.findall("\n" + text))) > MAX_TRACE_SAMPLES:
            return True
    return False


def _sample_pattern(separator: str, wanted: Wanted) -> re.Pattern[str]:
    """Matches a line that is no remark and has the joint's name, or a digit in a wanted column."""
    sign = r" \t" if separator == " " else re.escape(separator)
    gap = f"[{sign}]++" if separator == " " else f"[{sign}]"
    joint = wanted.joint if wanted.joint and not wanted.joint.slots else None
    if joint and joint.name is not None:
        column, cell = joint.column, rf' *"?(?i:{re.escape(joint.name)})"? *(?![^{sign}\n])'
    else:
        column, cell = [*wanted.values, *wanted.timing][0], rf"[^{sign}\n\d]*+\d"
    return re.compile(rf"\n *+(?!#)(?:[^{sign}\n]*+{gap}){{{column}}}{cell}()")
