"""What a user can say of a table whose form is not clear from the file."""

from typing import Annotated, Any

from pydantic import AfterValidator, Field, PlainValidator, WithJsonSchema

from geargate.common.schema import Strict, Text
from geargate.common.wording import quoted

_SEPARATORS = {"comma": ",", "semicolon": ";", "tab": "\t", "\\t": "\t", "space": " ", "pipe": "|"}
_MARKS = {"point": ".", "dot": ".", ".": ".", "comma": ",", ",": ","}
# Windows writes supersets of these under the same names.
_SUPERSETS = {
    "shiftjis": "cp932",
    "sjis": "cp932",
    "big5": "cp950",
    "gb2312": "gbk",
    "euckr": "cp949",
    "utf8": "utf-8-sig",
}


def _encoding(name: str) -> str:
    name = _SUPERSETS.get(name.lower().replace("-", "").replace("_", ""), name)
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        raise ValueError(
            f"{quoted(name)} is not a known encoding, such as utf-8, cp1252, shift-jis or big5."
        ) from None
    return name


def _separator(given: str) -> str:
    separator = _SEPARATORS.get(given.lower(), given)
    if len(separator) != 1 or separator.isalnum() or separator in '\r\n\0".+-':
        raise ValueError(
            f"must be comma, semicolon, tab, space, pipe or one other sign, not {quoted(given)}."
        )
    return separator


def _decimal(given: str) -> str:
    if given.lower() not in _MARKS:
        raise ValueError(f"must be point or comma, not {quoted(given)}.")
    return _MARKS[given.lower()]


def _name_or_number(given: Any) -> str | int:
    if (isinstance(given, str) and given.strip()) or (type(given) is int and given >= 1):
        return given
    raise ValueError("must be a name, or a number counted from 1.")


NameOrNumber = Annotated[
    str | int,
    PlainValidator(_name_or_number),
    WithJsonSchema({"type": ["string", "integer"], "minimum": 1}),
]
_Line = Annotated[int, Field(strict=True, ge=0, le=10_000)]


def _setting(description: str) -> Any:
    return Field(default=None, description=f"{description} By default it is found from the file.")


class TableSettings(Strict):
    """The form of a table. Each setting is found from the file unless it is given."""

    encoding: Annotated[Text, AfterValidator(_encoding)] | None = _setting(
        "The text's encoding, such as utf-8, cp1252, shift-jis, big5, gbk or cp949."
    )
    separator: Annotated[Text, AfterValidator(_separator)] | None = _setting(
        "What separates the cells: comma, semicolon, tab, space, pipe or one other sign."
    )
    decimal: Annotated[Text, AfterValidator(_decimal)] | None = _setting(
        "The decimal mark: point or comma."
    )
    header_row: _Line | None = _setting("The line of the column names, or 0 if there is none.")
    data_row: Annotated[_Line, Field(ge=1)] | None = _setting("The first line of data.")
    sheet: NameOrNumber | None = _setting(
        "A workbook's sheet or a TDMS file's group, by its name or its number counted from 1."
    )


class LogSettings(TableSettings):
    """The form of a log, which may also be a ROS bag."""

    topic: Text | None = _setting("The topic of a ROS bag, such as /joint_states.")
