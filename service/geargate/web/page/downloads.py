"""The route that writes the design file for the user to keep."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from geargate.web.page.comments import as_comments
from geargate.web.page.design_text import write_yaml
from geargate.web.page.motor_side import with_open_ratios
from geargate.web.page.requests import DownloadRequest
from geargate.web.page.uploads import UploadFolder


def design_file(
    request: DownloadRequest, uploads: UploadFolder, checkpoint: Callable[[], None]
) -> dict[str, Any]:
    """Write the request's designs as YAML, with every question that the page would still ask."""
    designs = []
    for data in request.designs:
        checkpoint()
        designs.append(with_open_ratios(data, request.added_logs, uploads))
    return {
        "text": as_comments(request.comments) + write_yaml(designs),
        "asks_for_ratio": designs != request.designs,
    }
