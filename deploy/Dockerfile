# From the repository's root: docker build -f deploy/Dockerfile -t geargate:0.2.0 .

# The full image has the C compiler that durable-rules needs.
FROM python:3.13-bookworm AS build
WORKDIR /src
COPY constraints.txt ./
# -O2 makes the engine faster, and on Python 3.13 it cannot be imported without the definition.
RUN python -m venv /opt/geargate \
    && CPPFLAGS="-O2 -DPyEval_CallObject=PyObject_CallObject" \
    /opt/geargate/bin/pip install --no-cache-dir --constraint constraints.txt durable-rules
COPY pyproject.toml README.md ./
COPY catalog catalog
COPY rules rules
COPY service service
RUN /opt/geargate/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM python:3.13-slim-bookworm
COPY --from=build /opt/geargate /opt/geargate
COPY --chmod=644 deploy/healthcheck.py /opt/geargate/
# On these addresses the server starts only with TLS and authentication, or --allow-insecure.
ENV PATH=/opt/geargate/bin:$PATH \
    GEARGATE_ENGINE=durable-rules \
    GEARGATE_LISTEN=0.0.0.0:50051 \
    GEARGATE_HTTP_LISTEN=0.0.0.0:8080 \
    GEARGATE_HEALTH_LISTEN=127.0.0.1:50052
USER 10001:10001
EXPOSE 50051 8080
HEALTHCHECK --interval=15s --timeout=10s --start-period=30s \
    CMD ["python", "/opt/geargate/healthcheck.py"]
ENTRYPOINT ["geargate"]
CMD ["serve"]
