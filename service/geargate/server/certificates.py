"""The dates of certificates. Once one has expired, no client can connect."""

from __future__ import annotations

from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from cryptography import x509

from geargate.client.credentials import read_authorities
from geargate.errors import InputError, Problem


class Expiry(NamedTuple):
    """When clients can no longer connect, and the file that must be renewed by then."""

    time: datetime
    file: Path

    def __str__(self) -> str:
        return _shown(self.time)


def first_expiry(chain: Path, client_authorities: Path | None) -> Expiry:
    """Find when TLS stops working. Raises InputError if it does not work today.

    ``chain`` holds the server's certificate and then those of its issuers. A root among them does
    not count, since clients use their own copy of it. ``client_authorities`` holds the authorities
    of mutual TLS, of which one valid certificate is enough.
    """
    own, *issuers = _certificates(chain)
    needed = [own, *(issuer for issuer in issuers if issuer.subject != issuer.issuer)]
    now = datetime.now(UTC)
    if (start := max(each.not_valid_before_utc for each in needed)) > now:
        why = f"is not valid until {_shown(start)}, so no client could connect."
        raise InputError(Problem("", f"{why} Check this machine's clock.", str(chain)))
    expiries = [Expiry(each.not_valid_after_utc, chain) for each in needed]
    if client_authorities:
        last = max(each.not_valid_after_utc for each in _certificates(client_authorities))
        expiries.append(Expiry(last, client_authorities))
    if (first := min(expiries)).time <= now:
        why = f"expired on {first}, so no client could connect. Renew the certificate."
        raise InputError(Problem("", why, str(first.file)))
    return first


def _certificates(file: Path) -> list[x509.Certificate]:
    try:
        return x509.load_pem_x509_certificates(read_authorities(file))
    except (ValueError, x509.InvalidVersion):
        why = "holds a certificate whose dates cannot be read. Have it issued again."
        raise InputError(Problem("", why, str(file))) from None


def _shown(time: datetime) -> str:
    return f"{time:%Y-%m-%d %H:%M} UTC"
