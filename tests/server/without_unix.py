"""Runs the geargate command without the calls, signals and modules that Windows lacks."""

import asyncio
import os
import runpy
import select
import signal
import socket
import sys


def main():
    for module, names in {
        os: "fork forkpty wait WNOHANG killpg setsid mkfifo",
        socket: "SO_REUSEPORT",
        select: "poll",
        signal: "SIGCHLD SIGKILL SIGHUP SIGALRM SIGUSR1 pthread_sigmask alarm setitimer",
    }.items():
        for name in names.split():
            if hasattr(module, name):
                delattr(module, name)
    sys.modules["uvloop"] = None
    asyncio.SelectorEventLoop.add_signal_handler = asyncio.AbstractEventLoop.add_signal_handler
    runpy.run_module("geargate", run_name="__main__")


if __name__ == "__main__":
    main()
