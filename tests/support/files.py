"""Writes design files and tables, and reads them back."""

import io
import json

import openpyxl

from geargate.files import load_design, read_designs

SEGMENTS = "duty_cycle:\n  segments:\n    - {torque_nm: 400, duration_s: 0.3, speed_rpm: 7}\n"
NUMBERED = {
    "time": {"column": 1, "unit": "s"},
    "torque": {"column": 2, "unit": "Nm"},
    "speed": {"column": 3, "unit": "rpm"},
}


def workbook(**sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


class Folder:
    def __init__(self, path):
        self.path = path

    def write(self, content, name="design.yaml"):
        path = self.path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def design(self, text):
        return load_design(self.write(text))

    def problems(self, text, name="design.yaml"):
        return [p for found in read_designs(self.write(text, name)) for p in found.problems]

    def design_text(self, cycle, **more):
        return json.dumps({"duty_cycle": cycle, **more}, indent=1)

    def trace(self, log, **keys):
        """The time, torque and speed of a log, as lists."""
        self.write(log, "log.csv")
        trace = self.design(
            self.design_text({"trace": {"file": "log.csv", **keys}})
        ).duty_cycle.trace
        return [samples.tolist() for _, samples in trace if samples is not None]

    def trace_notes(self, log, **keys):
        """What the report says of a log that is accepted."""
        self.trace(log, **keys)
        return " ".join(read_designs(self.path / "design.yaml")[0].notes)

    def trace_refusal(self, log, **keys):
        self.write(log, "log.csv")
        return self.problems(self.design_text({"trace": {"file": "log.csv", **keys}}))[0]

    def segments(self, table, *, arms=True, **keys):
        self.write(table, "cycle.csv")
        load = {"radial_arm_m": 0, "axial_arm_m": 0} if arms else None
        text = self.design_text({"file": "cycle.csv", **keys}, output_load=load, input_load=load)
        return [s.model_dump(exclude_none=True) for s in self.design(text).duty_cycle.segments]

    def segment_problems(self, table, **keys):
        self.write(table, "cycle.csv")
        return self.problems(self.design_text({"file": "cycle.csv", **keys}))
