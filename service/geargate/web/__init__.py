"""The HTTP port: the API by the Connect protocol, its OpenAPI document, and the browser page."""
