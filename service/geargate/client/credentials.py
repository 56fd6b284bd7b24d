"""Reads tokens, certificates and keys for the client and the server. No error quotes a secret."""

from __future__ import annotations

import codecs
import ipaddress
import os
import re
from pathlib import Path

from geargate.errors import InputError, Problem

File = str | os.PathLike[str]

TOKEN = re.compile(r"[!-~]{1,4096}")
TOKEN_FORM = "A token is up to 4,096 printable ASCII characters, without spaces."
_MOST_BYTES = 4 * 2**20


def is_loopback(host: str) -> bool:
    """Whether a host is surely this machine. No name is looked up, as the answer could change.

    >>> is_loopback("localhost"), is_loopback("[::1]"), is_loopback("127.0.0.1.example.com")
    (True, True, False)
    """
    try:
        return ipaddress.ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def read_tokens(file: File) -> list[str]:
    """The tokens in a file, one a line. Empty lines and lines that start with # are skipped."""
    data = _read(file)
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    lines = data.decode("utf-16" if wide else "utf-8-sig", errors="replace").splitlines()
    tokens = []
    for number, line in enumerate(map(str.strip, lines), 1):
        if line and not line.startswith("#"):
            if not TOKEN.fullmatch(line):
                raise _refusal(file, f"is not a token. {TOKEN_FORM}", number)
            tokens.append(line)
    if not tokens:
        raise _refusal(file, "holds no token. Write one a line.")
    return tokens


def read_authorities(file: File) -> bytes:
    """The certificates of trusted authorities."""
    import ssl

    data = _read(file)
    try:
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        context.load_verify_locations(cadata=data.decode("ascii", errors="ignore"))
    except (ssl.SSLError, ValueError):
        raise _refusal(file, "holds no certificate in PEM form (BEGIN CERTIFICATE).") from None
    return data


def read_identity(certificate: File, key: File) -> tuple[bytes, bytes]:
    """Read a private key and its certificate chain. gRPC would not say what is wrong with them."""
    import ssl

    def no_password() -> str:
        raise _refusal(key, "is encrypted. Give a key without a passphrase.")

    chain, secret = read_authorities(certificate), _read(key)
    try:
        ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(certificate, key, no_password)
    except ssl.SSLError as error:
        why = f"is not the private key of {certificate} in PEM form"
        raise _refusal(key, f"{why} ({error.reason or 'no key found'}).") from None
    return secret, chain


def _read(file: File) -> bytes:
    try:
        with Path(file).open("rb") as stream:
            data = stream.read(_MOST_BYTES + 1)
    except OSError as error:
        raise _refusal(file, f"cannot be read: {error.strerror}.") from None
    if len(data) > _MOST_BYTES:
        raise _refusal(file, "is too large to be a file of tokens, certificates or a key.")
    return data


def _refusal(file: File, message: str, line: int = 0) -> InputError:
    return InputError(Problem("", message, str(file), line))
