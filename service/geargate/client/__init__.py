"""A client of a geargate server. It loads no rule engine, rules or catalog."""

from geargate.client.api import Client
from geargate.client.failures import ServerError

__all__ = ["Client", "ServerError"]
