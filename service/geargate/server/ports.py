"""Claims ports, and says why a port cannot be used.

Several workers share the gRPC port through SO_REUSEPORT. On its own, that option would also let a
second server join them and take some of their calls. So a port is first bound without it, which
fails if anyone else holds the port. A server with one worker never uses the option.
"""

from __future__ import annotations

import errno
import ipaddress
import socket

from geargate.errors import InputError, Problem
from geargate.server.settings import Address, setting

_CURES = {
    errno.EADDRINUSE: "is already in use. Stop the server that holds it, or choose another port.",
    errno.EADDRNOTAVAIL: "is not an address of this machine. Give one that is.",
    errno.EACCES: "is reserved by the system. Choose another port, above 1023.",
}


def listen(address: Address, name: str) -> socket.socket:
    """Listen on a port that nobody else holds. ``name`` is the setting that gave the address."""
    # gRPC takes either wildcard to mean every address of both families.
    both = ipaddress.ip_address(address.host).is_unspecified and socket.has_dualstack_ipv6()
    host = "::" if both else address.host
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, address.port), family=family, dualstack_ipv6=both)
    except OSError as error:
        cure = _CURES.get(error.errno or 0, f"cannot be used: {error.strerror}.")
        raise InputError(Problem(setting(name), f"{address} {cure}")) from None


def reserve(address: Address, name: str) -> socket.socket:
    """Hold a port for several workers, even while none is alive. It takes no connections."""
    with listen(address, name) as claim:
        holder = socket.socket(claim.family)
        if claim.family == socket.AF_INET6:
            only_v6 = socket.IPPROTO_IPV6, socket.IPV6_V6ONLY
            holder.setsockopt(*only_v6, claim.getsockopt(*only_v6))
        claim.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
        # SO_REUSEADDR gets past an earlier server's closing connections. Left on, it would let
        # another server bind between one worker's death and the next one's start.
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        holder.bind(claim.getsockname())
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 0)
    return holder
