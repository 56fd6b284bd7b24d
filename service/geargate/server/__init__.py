"""The gRPC server: a transport over ``geargate.handlers``, which gives every answer."""
