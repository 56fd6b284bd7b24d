# It needs a certificate, its key and a token in secrets/: see docs/operators/deploy.md.
name: geargate

services:
  geargate:
    image: geargate:0.2.0
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    environment:
      GEARGATE_WORKERS: "2"
      GEARGATE_SHUTDOWN_GRACE: "20"
      GEARGATE_METRICS_LISTEN: 0.0.0.0:9464
      GEARGATE_TLS_CERT: /run/secrets/tls.crt
      GEARGATE_TLS_KEY: /run/secrets/tls.key
      GEARGATE_TOKEN_FILE: /run/secrets/tokens
      GEARGATE_POLICY: /etc/geargate/policy.yaml
    ports:
      - 127.0.0.1:50051:50051
      - 127.0.0.1:8080:8080
      - 127.0.0.1:9464:9464
    secrets: [tls.crt, tls.key, tokens]
    volumes:
      - ./kubernetes/policy.yaml:/etc/geargate/policy.yaml:ro
    read_only: true
    tmpfs:
      - /tmp:size=512m,mode=1777 # files that the page uploads, while they are read
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    mem_limit: 2g # 1 GiB a worker
    stop_grace_period: 25s # the shutdown grace, and the 3 s that the server may take beyond it
    restart: unless-stopped

secrets:
  tls.crt: {file: secrets/tls.crt}
  tls.key: {file: secrets/tls.key}
  tokens: {file: secrets/tokens}
