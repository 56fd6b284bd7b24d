"""The routes that open files: a design, an example, a robot, a table of segments or a log."""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Callable
from dataclasses import asdict
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from geargate.common.limits import MAX_MESSAGE_BYTES
from geargate.common.wording import quoted
from geargate.errors import InputError, Problem
from geargate.files import segments
from geargate.files.inspection import inspect_log
from geargate.files.sources import SegmentFile, path_of
from geargate.web.page.design_text import read_editable
from geargate.web.page.reading import without_paths
from geargate.web.page.requests import LogRequest, OneFile
from geargate.web.page.uploads import UploadFolder, named_files, upload_folder

T = TypeVar("T")
Json = dict[str, Any]

MAX_UPLOAD_BYTES = MAX_MESSAGE_BYTES * 5 // 8
"""What fits in one request as base64, with room for the design."""

_EXAMPLES = Path(__file__).parent / "examples"


@cache
def examples() -> list[Json]:
    """The examples that the page offers. The first line of each file says what it shows."""
    return [
        {
            "file": path.name,
            "name": read_editable(path).designs[0]["name"],
            "summary": path.read_text("utf-8").partition("\n")[0].removeprefix("# "),
        }
        for path in sorted(_EXAMPLES.glob("*.yaml"))
    ]


def open_example(file: str) -> Json:
    """Open the example that `examples` lists as `file`."""
    if file not in (example["file"] for example in examples()):
        raise InputError(Problem("file", f"{quoted(file)} is not one of the examples."))
    return open_local(_EXAMPLES / file) | {"name": file.partition("-")[2], "comments": ""}


def open_local(path: Path) -> Json:
    """Open a design at `path` on this computer, with the files that it names.

    The path must never come from a request. A named file that cannot be sent is left out, and the
    page then asks the user for it.
    """
    read, files, room = read_editable(path), {}, MAX_UPLOAD_BYTES
    for name in dict.fromkeys(named_files(read.designs)):
        try:
            named = path_of(name, path.parent, "")
            if named.is_file() and named.stat().st_size <= room:
                room -= named.stat().st_size
                files[name] = base64.b64encode(named.read_bytes()).decode()
        except (InputError, OSError):
            continue
    return read._asdict() | {"name": path.name, "files": files}


def fingerprint(path: Path | None) -> str:
    """A text that changes when the file at `path` does; empty without a path."""
    if path is None:
        return ""
    try:
        changed = path.stat().st_mtime_ns
    except OSError:
        changed = 0  # opening it tells the user why
    return hashlib.sha256(f"{path.resolve()!r} {changed}".encode()).hexdigest()


def _read_upload(file: OneFile, read: Callable[[Path], T]) -> T:
    """Read one uploaded file. Its problems name it as the user does, and not by our folder."""
    with upload_folder({file.name: file.content}) as uploads:
        try:
            return read(uploads.path_of(file.name))
        except InputError as error:
            raise InputError(without_paths(error.problems, uploads)) from None


def open_upload(file: OneFile) -> Json:
    """Open a design file that the user chose. The files that it names are not looked for."""
    read = _read_upload(file, read_editable)
    return read._asdict() | {"name": file.name, "files": {}}


def open_robot(file: OneFile) -> Json:
    """Start a machine from a URDF file, with an axis for each joint that a gear may turn."""
    from geargate.files.robot.tree import read_tree  # it needs NumPy

    tree = _read_upload(file, read_tree)
    driven = [joint for joint in tree.moving_joints if joint.name not in tree.followers]
    axes: Json = {joint.name: {} for joint in driven if joint.type != "prismatic"}
    if not axes:
        message = "describes a robot without a turning joint, so it has no gear to check."
        raise InputError(Problem("", message, file.name))
    return {
        "designs": [{"robot": {"urdf": file.name}, "axes": axes}],
        "name": file.name,
        "files": {},
        "joints": [joint.name for joint in driven],
    }


def read_segments(file: OneFile) -> Json:
    """Read a table of segments by its headings, and say which columns and units were read."""
    with upload_folder({file.name: file.content}) as uploads:
        try:
            source = SegmentFile(file=uploads.path_of(file.name).name)
            table = segments.read_segments(source, uploads.folder)
        except InputError as error:
            raise InputError(without_paths(error.problems, uploads)) from None
        return {"segments": table.segments, "note": uploads.with_users_names(table.note)}


def inspect_upload(
    request: LogRequest, uploads: UploadFolder, checkpoint: Callable[[], None]
) -> Json:
    """Describe the log that a trace names: its columns, and what the user must still choose."""
    chosen = uploads.confine(request.trace)
    path = uploads.path_of(str(request.trace.get("file", "")), "file")
    chosen.pop("file", None)
    checkpoint()
    try:
        summary = inspect_log(path, chosen)
    except InputError as error:
        raise InputError(without_paths(error.problems, uploads)) from None
    named = uploads.with_users_names
    return asdict(summary) | {
        "file": request.trace["file"],
        "notes": list(map(named, summary.notes)),
        "choices": [asdict(one) | {"reason": named(one.reason)} for one in summary.choices],
    }
