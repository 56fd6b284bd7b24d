"""The server's settings, from flags and from the environment."""

from __future__ import annotations

import os
import re
import socket
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

from geargate.client.credentials import is_loopback
from geargate.common.schema import problems_of
from geargate.common.wording import did_you_mean, quoted
from geargate.errors import InputError, Problem

_PREFIX = "GEARGATE_"
_HOST = r"[a-z0-9_.-]+|\[[0-9a-f:.]+\]"
_DEFAULT_PORTS = {"http": ":80", "https": ":443"}


class Address(NamedTuple):
    """A numeric host and a port."""

    host: str
    port: int

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"


def parse_address(given: object) -> Address:
    """Read HOST:PORT. A name is resolved only here, so the checked address is the bound one."""
    host, _, port = str(given).rpartition(":")
    if not (host and port.isascii() and port.isdigit() and len(port) <= 5 and int(port) < 2**16):
        raise ValueError(f"must be HOST:PORT, such as 127.0.0.1:50051, not {quoted(given)}.")
    try:
        found = socket.getaddrinfo(host.strip("[]"), None, type=socket.SOCK_STREAM)
    except (OSError, UnicodeError):
        raise ValueError(f"names the unknown host {quoted(host)}. Give an IP address.") from None
    first = min(found, key=lambda entry: entry[0] != socket.AF_INET)
    return Address(str(first[4][0]), int(port))


def _folders(given: object) -> object:
    return [part for part in given.split(os.pathsep) if part] if isinstance(given, str) else given


def _words(given: object) -> object:
    return given.replace(",", " ").split() if isinstance(given, str) else given


def _origin(given: str) -> str:
    """Write an origin as a browser sends it: in lower case, and without a default port."""
    match = re.fullmatch(rf"(https?)://({_HOST})(:[0-9]{{1,5}})?/?", given.lower())
    if not match:
        example = "https://plm.example.com, without a path or a wildcard"
        raise ValueError(f"must be an origin such as {example}, not {quoted(given)}.")
    scheme, host, port = match.groups("")
    return f"{scheme}://{host}{'' if port == _DEFAULT_PORTS[scheme] else port}"


def _host_name(given: str) -> str:
    if not re.fullmatch(_HOST, given.lower()):
        example = "gears.example.com, without a port or a wildcard"
        raise ValueError(f"must be a host name such as {example}, not {quoted(given)}.")
    return given.lower()


Origins = Annotated[tuple[Annotated[str, AfterValidator(_origin)], ...], BeforeValidator(_words)]
Hosts = Annotated[tuple[Annotated[str, AfterValidator(_host_name)], ...], BeforeValidator(_words)]
Listener = Annotated[Address, PlainValidator(parse_address)]
Folders = Annotated[tuple[Path, ...], BeforeValidator(_folders)]
Seconds = Annotated[float, Field(ge=0, le=1e6, allow_inf_nan=False)]
LogLevel = Literal["debug", "info", "warning", "error"]


class Settings(BaseSettings):
    """One field for each flag of ``geargate serve``. The command's help describes them."""

    model_config = SettingsConfigDict(
        env_prefix=_PREFIX, env_ignore_empty=True, frozen=True, enable_decoding=False
    )

    listen: Listener = Address("127.0.0.1", 50051)
    http_listen: Listener | None = None
    workers: Annotated[int, Field(ge=1, le=256)] = 1
    rules: Folders = ()
    catalog: Folders = ()
    policy: Path | None = None
    allow_waivers: bool = False
    tls_cert: Path | None = None
    tls_key: Path | None = None
    tls_client_ca: Path | None = None
    token_file: Path | None = None
    allow_insecure: bool = False
    allow_origin: Origins = ()
    allow_host: Hosts = ()
    metrics_listen: Listener | None = None
    health_listen: Listener | None = None
    max_concurrent_calls: Annotated[int, Field(ge=1, le=10_000)] = 64
    max_connection_age: Seconds = 300
    drain_delay: Seconds = 0
    shutdown_grace: Seconds = 20
    worker_timeout: Seconds = 30
    log_level: Annotated[LogLevel, BeforeValidator(str.lower)] = "info"

    @property
    def exposed(self) -> dict[str, Address]:
        """The ports that other machines could call without TLS or without authentication."""
        if self.tls_cert and (self.tls_client_ca or self.token_file):
            return {}
        ports = {"listen": self.listen, "http_listen": self.http_listen}
        return {name: at for name, at in ports.items() if at and not is_loopback(at.host)}


def setting(name: str) -> str:
    """Name a setting in a message, in both of the ways in which it may have been given.

    >>> setting("tls_key")
    '--tls-key (GEARGATE_TLS_KEY)'
    """
    return f"--{name.replace('_', '-')} ({_PREFIX}{name.upper()})"


def read_settings(flags: Mapping[str, Any]) -> Settings:
    """Combine the flags that were given with the environment, naming every bad setting at once."""
    given = {name: flags[name] for name in Settings.model_fields if flags.get(name) is not None}
    try:
        settings = Settings(**given)
    except ValidationError as error:
        problems = problems_of(error, Settings)
    else:
        if not (problems := list(_conflicts(settings))):
            return settings
    raise InputError(Problem(setting(p.field.partition("[")[0]), p.message) for p in problems)


def _conflicts(settings: Settings) -> Iterator[Problem]:
    if settings.tls_cert and not settings.tls_key:
        yield Problem("tls_cert", "needs --tls-key too.")
    if settings.tls_key and not settings.tls_cert:
        yield Problem("tls_key", "needs --tls-cert too.")
    if settings.tls_client_ca and not settings.tls_cert:
        yield Problem("tls_client_ca", "needs --tls-cert and --tls-key too.")
    for name in ("allow_origin", "allow_host"):
        if getattr(settings, name) and not settings.http_listen:
            yield Problem(name, "is for the HTTP port. Add --http-listen, or leave it out.")
    if settings.workers > 1 and not (hasattr(os, "fork") and hasattr(socket, "SO_REUSEPORT")):
        yield Problem("workers", "must be 1 on this system. For more, use the container image.")
    for name, address in () if settings.allow_insecure else settings.exposed.items():
        yield Problem(
            name,
            f"{address} can be reached from other machines, which needs TLS (--tls-cert "
            "and --tls-key) and authentication (--token-file or --tls-client-ca). If the network "
            "or a proxy provides both, pass --allow-insecure.",
        )


def misspelt_variables() -> Iterator[str]:
    """Warn of variables that look like misspelt settings, but not of those that Kubernetes adds."""
    known = [name.upper() for name in Settings.model_fields] + ["ENGINE", "DEBUG"]
    for variable in os.environ:
        name = variable.removeprefix(_PREFIX)
        if variable != name and name.upper() not in known and (hint := did_you_mean(name, known)):
            yield f"{variable} is not a setting.{hint.replace('mean ', 'mean ' + _PREFIX)}"
