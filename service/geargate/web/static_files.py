"""Serves the page's files. They are read once, so no request ever names a path on the disk."""

from __future__ import annotations

import hashlib
from pathlib import Path

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

# Python's own table follows the registry on Windows, which often gives scripts as text/plain.
_MEDIA_TYPES = {
    ".css": "text/css",
    ".html": "text/html",
    ".ico": "image/x-icon",
    ".js": "text/javascript",
    ".json": "application/json",
    ".mjs": "text/javascript",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".woff2": "font/woff2",
}
_NOT_MODIFIED = 304


def static_routes(folder: Path) -> list[Route]:
    """``/`` for the folder's index.html, and ``/static/NAME`` for each file within the folder."""
    paths = {
        f"/static/{file.relative_to(folder).as_posix()}": file
        for file in sorted(folder.rglob("*"))
        if file.is_file()
    }
    return [
        fixed_route(path, file.read_bytes(), _MEDIA_TYPES.get(file.suffix, "text/plain"))
        for path, file in {"/": folder / "index.html", **paths}.items()
    ]


def fixed_route(path: str, content: bytes, media_type: str) -> Route:
    """A route at ``path`` that always sends ``content``, unless the browser has it already."""
    headers = {"etag": f'"{hashlib.sha256(content).hexdigest()[:32]}"'}

    async def endpoint(request: Request) -> Response:
        if headers["etag"] in request.headers.get("if-none-match", ""):
            return Response(None, _NOT_MODIFIED, headers)
        return Response(content, headers=headers, media_type=media_type)

    return Route(path, endpoint)
