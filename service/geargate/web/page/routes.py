"""The page's own routes. They serve the page of the same release, and are not a public API."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from starlette.responses import Response

from geargate import __version__
from geargate.errors import InputError, Problem
from geargate.files.inspection import PLACEHOLDER
from geargate.server.lanes import Lane
from geargate.web.actions import Action, ActionRequest, Site
from geargate.web.page import checking, downloads, opening, requests
from geargate.web.page.form import describe_form
from geargate.web.page.requests import parse_body
from geargate.web.page.uploads import UploadCache, UploadExpiredError, upload_folder

Json = dict[str, Any]
Route = Callable[[ActionRequest], Json]


def actions(site: Site) -> Sequence[Action]:
    """The routes under /page/, which answer with the gate of `site`."""
    gate, with_uploads = site.gate, partial(_with_uploads, UploadCache())
    routes: dict[str, Route] = {
        "setup": lambda _: _setup(site),
        "status": lambda _: {"identity": checking.identity(gate)},
        "open": lambda r: opening.open_upload(parse_body(requests.OneFile, r.body)),
        "open-robot": lambda r: opening.open_robot(parse_body(requests.OneFile, r.body)),
        "open-given": lambda _: _open_given(site),
        "example": lambda r: opening.open_example(parse_body(requests.ExampleRequest, r.body).file),
        "segments": lambda r: opening.read_segments(parse_body(requests.OneFile, r.body)),
        "log": with_uploads(requests.LogRequest, opening.inspect_upload),
        "check": with_uploads(requests.ShownDesign, partial(checking.check, gate)),
        "find": with_uploads(requests.FindRequest, partial(checking.find, gate)),
        "compare": with_uploads(requests.CompareRequest, partial(checking.compare, gate)),
        "report": with_uploads(requests.DesignFile, partial(checking.report, gate)),
        "yaml": with_uploads(requests.DownloadRequest, downloads.design_file),
    }
    return [
        Action(
            f"Page{name.title().replace('-', '')}",
            f"/page/{name}",
            partial(_respond, route),
            lane=Lane.SELECTIONS if name == "find" else Lane.PAGE,
        )
        for name, route in routes.items()
    ]


def _respond(route: Route, request: ActionRequest) -> Response:
    return Response(json.dumps(route(request), allow_nan=False), media_type="application/json")


def _with_uploads(
    cache: UploadCache, model: type[requests.WithUploads], answer: Callable[..., Json]
) -> Route:
    """A route whose body, a `model`, comes with files. `answer` gets them in a temporary folder."""

    def route(request: ActionRequest) -> Json:
        body = parse_body(model, request.body)
        try:
            contents = {
                file.name: cache.get(file.key) if file.content is None else file.content
                for file in body.uploads
            }
        except UploadExpiredError:
            return {"send_files_again": True}
        with upload_folder(contents) as uploads:
            answered = answer(body, uploads, request.checkpoint)
        keys = {
            file.name: file.key if file.content is None else cache.add(file.content)
            for file in body.uploads
        }
        return answered | {"upload_keys": keys}

    return route


def _setup(site: Site) -> Json:
    return describe_form(site.gate.catalog.lubricants) | {
        "examples": opening.examples(),
        "placeholder": PLACEHOLDER,
        "opened": opening.fingerprint(site.file),
        "max_upload_bytes": opening.MAX_UPLOAD_BYTES,
        "version": __version__,
    }


def _open_given(site: Site) -> Json:
    if site.file is None:
        raise InputError(Problem("", "This server was started without a design file."))
    return opening.open_local(site.file)
