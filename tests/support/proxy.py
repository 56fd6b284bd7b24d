"""A TCP proxy on loopback that, as a Kubernetes Service does, picks a server per connection."""

import select
import socket
import socketserver
import threading
from contextlib import contextmanager, suppress


@contextmanager
def proxy(choose):
    """Gives the proxy's address. ``choose`` gives the address for each new connection."""

    class Relay(socketserver.BaseRequestHandler):
        def handle(self):
            with suppress(OSError), socket.create_connection(tuple(choose().split(":"))) as server:
                peers = {self.request: server, server: self.request}
                while ready := select.select(list(peers), [], [], 10)[0]:
                    if not (data := ready[0].recv(2**16)):
                        return
                    peers[ready[0]].sendall(data)

    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Relay) as listener:
        threading.Thread(target=listener.serve_forever, args=[0.05]).start()
        try:
            yield "{}:{}".format(*listener.server_address)
        finally:
            listener.shutdown()
