apiVersion: apps/v1
kind: Deployment
metadata:
  name: geargate
spec:
  # There is no `replicas`: each apply would set the autoscaler's count back to it.
  selector:
    matchLabels: {app.kubernetes.io/name: geargate}
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 25%}
  # A gRPC client looks a name up at most every 30 s. A rollout must not replace every pod that it
  # knows within that time.
  minReadySeconds: 30
  template:
    metadata:
      labels: {app.kubernetes.io/name: geargate}
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9464"
    spec:
      automountServiceAccountToken: false
      # Otherwise Services add variables with the prefix of our settings, such as GEARGATE_PORT.
      enableServiceLinks: false
      # The drain delay, the shutdown grace, and the 3 s that the server may take beyond them.
      terminationGracePeriodSeconds: 35
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: geargate}
      containers:
        - name: geargate
          image: geargate:0.2.0
          # The server refuses a folder with nothing in it, so an empty ConfigMap is left out here.
          # Any file in one is loaded with no further setting to forget. A folder that cannot be
          # listed is passed on, for the server to refuse.
          command:
            - sh
            - -c
            - |
              [ -n "$(ls "$GEARGATE_RULES" 2>&1)" ] || unset GEARGATE_RULES
              [ -n "$(ls "$GEARGATE_CATALOG" 2>&1)" ] || unset GEARGATE_CATALOG
              exec geargate "$@"
            - sh
          args: [serve]
          env:
            - {name: GEARGATE_LISTEN, value: "0.0.0.0:50051"}
            - {name: GEARGATE_HTTP_LISTEN, value: "0.0.0.0:8080"}
            - {name: GEARGATE_HEALTH_LISTEN, value: "0.0.0.0:50052"}
            - {name: GEARGATE_METRICS_LISTEN, value: "0.0.0.0:9464"}
            - {name: GEARGATE_POLICY, value: /etc/geargate/policy/policy.yaml}
            - {name: GEARGATE_RULES, value: /etc/geargate/rules}
            - {name: GEARGATE_CATALOG, value: /etc/geargate/catalog}
            - {name: GEARGATE_TLS_CERT, value: /etc/geargate/tls/tls.crt}
            - {name: GEARGATE_TLS_KEY, value: /etc/geargate/tls/tls.key}
            - {name: GEARGATE_TOKEN_FILE, value: /etc/geargate/tokens/tokens}
            # One worker a pod: the autoscaler adds pods.
            - {name: GEARGATE_WORKERS, value: "1"}
            # Clients then reconnect, and so find new pods.
            - {name: GEARGATE_MAX_CONNECTION_AGE, value: "120"}
            # Calls keep coming until the pod's removal has reached every proxy.
            - {name: GEARGATE_DRAIN_DELAY, value: "10"}
            - {name: GEARGATE_SHUTDOWN_GRACE, value: "20"}
          ports:
            - {name: grpc, containerPort: 50051}
            - {name: https, containerPort: 8080}
            - {name: health, containerPort: 50052}
            - {name: metrics, containerPort: 9464}
          # The probes are plain text and have no client certificate, so they use the health port.
          # A gRPC probe takes a port's number, not its name.
          startupProbe:
            grpc: {port: 50052}
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 30
          readinessProbe:
            grpc: {port: 50052, service: geargate.v1.ValidationService}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 2
          livenessProbe:
            grpc: {port: 50052}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            requests: {cpu: 500m, memory: 256Mi}
            # A worker uses about one core. For its memory, see docs/operators/server.md.
            limits: {cpu: "2", memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: policy, mountPath: /etc/geargate/policy, readOnly: true}
            - {name: rules, mountPath: /etc/geargate/rules, readOnly: true}
            - {name: catalog, mountPath: /etc/geargate/catalog, readOnly: true}
            - {name: tls, mountPath: /etc/geargate/tls, readOnly: true}
            - {name: tokens, mountPath: /etc/geargate/tokens, readOnly: true}
            - {name: tmp, mountPath: /tmp} # files that the page uploads, while they are read
      volumes:
        - {name: policy, configMap: {name: geargate-policy}}
        - {name: rules, configMap: {name: geargate-rules}}
        - {name: catalog, configMap: {name: geargate-catalog}}
        # Mode 288 is 0440: the files belong to root, and are read through fsGroup.
        - {name: tls, secret: {secretName: geargate-tls, defaultMode: 288}}
        - {name: tokens, secret: {secretName: geargate-tokens, defaultMode: 288}}
        - {name: tmp, emptyDir: {medium: Memory, sizeLimit: 256Mi}}
