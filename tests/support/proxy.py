"""A TCP proxy on loopback that, as a Kubernetes Service does, picks a server per connection."""

import select
import socket
import socketserver
import threading
import time
from contextlib import contextmanager, suppress


@contextmanager
def proxy(choose, upload_bits_per_s=None):
    """Gives the proxy's address. ``choose`` gives the address for each new connection.

    With ``upload_bits_per_s``, all connections share a link of that speed towards the server.
    """
    link = threading.Lock()

    class Relay(socketserver.BaseRequestHandler):
        def handle(self):
            with suppress(OSError), socket.create_connection(tuple(choose().split(":"))) as server:
                peers = {self.request: server, server: self.request}
                while ready := select.select(list(peers), [], [], 10)[0]:
                    slow = upload_bits_per_s and ready[0] is self.request
                    if not (data := ready[0].recv(2**12 if slow else 2**16)):
                        return
                    if slow:
                        with link:
                            time.sleep(8 * len(data) / upload_bits_per_s)
                    peers[ready[0]].sendall(data)

    class Listener(socketserver.ThreadingTCPServer):
        request_queue_size = 64

    with Listener(("127.0.0.1", 0), Relay) as listener:
        threading.Thread(target=listener.serve_forever, args=[0.05]).start()
        try:
            yield "{}:{}".format(*listener.server_address)
        finally:
            listener.shutdown()
