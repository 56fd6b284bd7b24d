"""Keeps other web sites from using the server through a visitor's browser.

A foreign page can call the server directly, which the Origin header shows. It can also point a name
of its own at the server's address (DNS rebinding), which the Host header shows.
"""

from __future__ import annotations

import functools
import ipaddress
import re
from collections.abc import Collection

from grpc import StatusCode
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from geargate.client.credentials import is_loopback
from geargate.server.service import Service
from geargate.server.settings import Settings
from geargate.server.status import Refusal
from geargate.web.http_call import HttpCall

CONTENT_SECURITY_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; "
    "font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'"
)
_SECURITY_HEADERS = [
    (b"content-security-policy", CONTENT_SECURITY_POLICY.encode()),
    (b"x-content-type-options", b"nosniff"),
    (b"cache-control", b"no-cache"),  # A browser must not mix the scripts of two versions.
]
_HOST = re.compile(r"(\[[0-9a-f:.]+\]|[^:\[\]]+)(?::[0-9]*)?")


class Guard:
    """ASGI middleware that checks Host and Origin, and adds the security headers to responses."""

    def __init__(self, app: ASGIApp, settings: Settings, service: Service) -> None:
        self._app = app
        self._service = service
        self._origins = settings.allow_origin
        on_loopback = settings.http_listen is None or is_loopback(settings.http_listen.host)
        self._accepts_host = functools.lru_cache(16)(
            functools.partial(accepts_host, allowed=settings.allow_host, on_loopback=on_loopback)
        )

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_SECURITY_HEADERS]
            await send(message)

        app = self._app
        if refusal := self._refusal(scope):
            app = HttpCall(self._service, "HttpRequest", Request(scope)).refuse(refusal)
        await app(scope, receive, send_with_headers)

    def _refusal(self, scope: Scope) -> Refusal | None:
        headers: dict[bytes, bytes] = dict(scope["headers"])
        host = headers.get(b"host", b"").decode("latin-1").lower()
        if not self._accepts_host(host):
            text = (
                "This server does not answer to that host name. If the name is its own, start it "
                "with --allow-host."
            )
            return Refusal(StatusCode.PERMISSION_DENIED, "HOST_REFUSED", text)
        origin = headers.get(b"origin", b"").decode("latin-1").lower()
        site = headers.get(b"sec-fetch-site")  # A browser sets this, and no page can change it.
        if origin:
            # A proxy may have ended TLS or changed the Host, so the browser's word comes first.
            own = site == b"same-origin" if site else origin.partition("://")[2] == host
            accepted = own or origin in self._origins
        else:
            follows_link = (
                headers.get(b"sec-fetch-mode") == b"navigate" and scope["method"] == "GET"
            )
            accepted = site in (None, b"none", b"same-origin") or follows_link
        if accepted:
            return None
        text = "Pages of other origins may not call this server. To let one, use --allow-origin."
        return Refusal(StatusCode.PERMISSION_DENIED, "ORIGIN_REFUSED", text)


def accepts_host(header: str, allowed: Collection[str], on_loopback: bool) -> bool:
    """Whether to answer a request whose Host ``header``, in lower case, is this.

    A server ``on_loopback`` accepts loopback names and the ``allowed`` ones. Any other server
    cannot know its names, so it accepts all unless some are listed. It always accepts an IP
    address, which no foreign page can have as its own name.

    >>> accepts_host("localhost:8451", (), True), accepts_host("example.com:8451", (), True)
    (True, False)
    """
    if not (on_loopback or allowed):
        return True
    if not (match := _HOST.fullmatch(header)):
        return False
    name = match[1]
    return is_loopback(name) or name in allowed or (not on_loopback and _is_address(name))


def _is_address(name: str) -> bool:
    try:
        ipaddress.ip_address(name.strip("[]"))
    except ValueError:
        return False
    return True
