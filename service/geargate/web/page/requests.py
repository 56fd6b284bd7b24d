"""The JSON bodies that the page sends."""

from __future__ import annotations

from typing import Annotated, Any, TypeVar

from pydantic import Base64Bytes, BaseModel, ConfigDict, Field, ValidationError

from geargate.common.limits import MAX_TEXT_LENGTH
from geargate.common.wording import printable
from geargate.errors import InputError, Problem
from geargate.web.json_text import check_json_size
from geargate.web.page.design_text import MAX_DESIGNS

MAX_COMPARED = 3
_MAX_UPLOADS = 200
_MOST_PROBLEMS = 10

Name = Annotated[str, Field(max_length=MAX_TEXT_LENGTH)]


class RequestBody(BaseModel):
    """The base of every body. An unknown field is refused."""

    model_config = ConfigDict(extra="forbid", frozen=True)


class OneFile(RequestBody):
    """A file that is read once and then forgotten."""

    name: Name
    content: Base64Bytes


class UploadedFile(RequestBody):
    """A file that a design names: its content, or else the key that it was last given."""

    name: Name
    content: Base64Bytes | None = None
    key: Name = ""


class WithUploads(RequestBody):
    """A body that comes with the files that it names."""

    uploads: Annotated[list[UploadedFile], Field(max_length=_MAX_UPLOADS)] = []


class LogRequest(WithUploads):
    """A design's `trace`, as far as the user has filled it in."""

    trace: dict[str, Any]


class DesignFile(WithUploads):
    """The documents of a design file."""

    designs: Annotated[list[dict[str, Any]], Field(min_length=1, max_length=MAX_DESIGNS)]
    added_logs: Annotated[list[Name], Field(max_length=_MAX_UPLOADS)] = []
    """The logs that were added on the page, and not by a design file."""


class DownloadRequest(DesignFile):
    """A design file to write out."""

    comments: str = ""
    """The comments of the file that was opened."""


class ShownDesign(DesignFile):
    """A design file, and which of its documents and axes the user is looking at."""

    document: Annotated[int, Field(ge=0)] = 0
    axis: Name = ""


class FindRequest(ShownDesign):
    """A design to find models for."""

    filter: dict[str, Any] = {}
    """The API's ModelFilter, as JSON."""
    best_of_each_series: bool = True


class CompareRequest(ShownDesign):
    """A design to check on a few models."""

    models: Annotated[list[Name], Field(min_length=1, max_length=MAX_COMPARED)]


class ExampleRequest(RequestBody):
    """One of the examples that the page offers."""

    file: Name


B = TypeVar("B", bound=RequestBody)


def parse_body(model: type[B], body: bytes) -> B:
    """Read a request's `body` as `model`. Raises InputError."""
    check_json_size(body)
    try:
        return model.model_validate_json(body)
    except ValidationError as error:
        found = error.errors(include_input=False)[:_MOST_PROBLEMS]
        raise InputError(
            Problem(printable(".".join(map(str, one["loc"]))[:200]), f"{one['msg']}.")
            for one in found
        ) from None
