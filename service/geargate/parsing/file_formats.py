"""Tells a file's format from its content, since a name may say anything."""

from __future__ import annotations

from enum import Enum
from pathlib import Path
from typing import BinaryIO

from geargate.errors import InputError, Problem
from geargate.parsing.documents.text import opened, size_text


class Format(Enum):
    """The formats that are read. Each value is the name that messages use."""

    TEXT = "delimited text"
    XLSX = "xlsx workbook"
    XLS = "xls workbook"
    ODS = "ods workbook"
    ROS1 = "ROS 1 bag"
    ROS2 = "ROS 2 bag"
    MCAP = "MCAP file"
    SQLITE = "SQLite file"
    PARQUET = "Parquet file"
    NUMPY = "NumPy file"
    MATLAB = "MATLAB file"
    TDMS = "TDMS file"


WORKBOOKS = (Format.XLSX, Format.XLS, Format.ODS)
BAGS = (Format.ROS1, Format.ROS2, Format.MCAP, Format.SQLITE)

_READ = {
    b"\xd0\xcf\x11\xe0": Format.XLS,
    b"#ROSBAG V": Format.ROS1,
    b"\x89MCAP": Format.MCAP,
    b"SQLite format 3\0": Format.SQLITE,
    b"PAR1\x15": Format.PARQUET,
    b"\x93NUMPY": Format.NUMPY,
    b"MATLAB 5.0 MAT-file": Format.MATLAB,
    b"TDSm": Format.TDMS,
}
_EXPORT = "Export the samples as CSV."
_UNPACK = "Unpack it first."
_PICKLE = "a Python pickle, which can run code and is never opened. Save it as .npz or as CSV."
_NOT_READ = {
    b"MATLAB 7.3": "a MATLAB 7.3 file, which is not read. Save it again with the option -v7.",
    b"\x89HDF": f"an HDF5 file, which is not read. {_EXPORT}",
    b"MDF     ": f"an ASAM MDF file, which is not read. {_EXPORT}",
    b"UnFinMF ": f"an ASAM MDF file, which is not read. {_EXPORT}",
    b"ARROW1\0": "an Arrow or Feather file, which is not read. Save it as Parquet or as CSV.",
    b"ULog\x01": f"a ULog file, which is not read. {_EXPORT}",
    b"WPILOG\0": f"a WPILib data log, which is not read. {_EXPORT}",
    b"CDF\x01": f"a NetCDF file, which is not read. {_EXPORT}",
    b"CDF\x02": f"a NetCDF file, which is not read. {_EXPORT}",
    b"TDSh": "the index of a TDMS file. Name the .tdms file beside it.",
    b"%PDF-": f"a PDF document, which is not read. {_EXPORT}",
    b"\x89PNG": f"a picture, which is not read. {_EXPORT}",
    b"\xff\xd8\xff": f"a picture, which is not read. {_EXPORT}",
    b"\x1f\x8b": f"a gzip archive. {_UNPACK}",
    b"\x28\xb5\x2f\xfd": f"a Zstandard archive. {_UNPACK}",
    b"\xfd7zXZ": f"an xz archive. {_UNPACK}",
    b"7z\xbc\xaf": f"a 7-Zip archive. {_UNPACK}",
    b"Rar!\x1a": f"a RAR archive. {_UNPACK}",
    b"version https://git-lfs": "a Git LFS pointer, not the file itself. Run git lfs pull.",
    **{b"\x80" + bytes([protocol]): _PICKLE for protocol in (2, 3, 4, 5)},
}


def format_of(path: Path, most_bytes: int) -> Format:
    """The format of a file or of a bag's folder. Raises InputError for one that is not read.

    Args:
        path: The file. A folder must be a ROS 2 bag.
        most_bytes: The limit on the file's size.
    """
    try:
        if (path / "metadata.yaml").is_file():
            if sum(each.stat().st_size for each in path.iterdir() if each.is_file()) > most_bytes:
                message = f"is over the limit of {size_text(most_bytes)}."
                raise InputError(Problem("", message, path.as_posix()))
            return Format.ROS2
    except (OSError, ValueError):
        pass  # opening the path tells why
    with opened(path, most_bytes) as stream:
        start = stream.read(32)
        found = _zipped(stream) if start.startswith(b"PK\x03\x04") else _by_signature(start)
    if isinstance(found, str):
        raise InputError(Problem("", f"is {found}", path.as_posix()))
    return found


def _by_signature(start: bytes) -> Format | str:
    known: dict[bytes, Format | str] = {**_READ, **_NOT_READ}
    return next((kind for mark, kind in known.items() if start.startswith(mark)), Format.TEXT)


def _zipped(stream: BinaryIO) -> Format | str:
    import zipfile

    try:
        names = zipfile.ZipFile(stream).namelist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        return "a damaged workbook or zip archive. Save or copy it again."
    if "xl/workbook.xml" in names:
        return Format.XLSX
    if "xl/workbook.bin" in names:
        return "an xlsb workbook, which is not read. Save it as xlsx or as CSV."
    if "content.xml" in names:
        return Format.ODS
    if names and all(name.endswith(".npy") for name in names):
        return Format.NUMPY
    if any(name.endswith(".pkl") for name in names):
        return _PICKLE
    return f"a zip archive, and no workbook. {_UNPACK}"
