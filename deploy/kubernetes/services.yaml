# One address. Each connection stays with one pod until it reaches its greatest age.
apiVersion: v1
kind: Service
metadata:
  name: geargate
spec:
  selector: {app.kubernetes.io/name: geargate}
  ports:
    # appProtocol keeps a service mesh from reading the name as gRPC in plain text.
    - {name: grpc, port: 50051, targetPort: grpc, appProtocol: tls}
    - {name: https, port: 8080, targetPort: https, appProtocol: https}
---
# The address of every ready pod, for clients that spread their calls with round_robin.
apiVersion: v1
kind: Service
metadata:
  name: geargate-headless
spec:
  clusterIP: None
  selector: {app.kubernetes.io/name: geargate}
  ports:
    # Nothing translates this port: it must be the container's own.
    - {name: grpc, port: 50051, targetPort: grpc, appProtocol: tls}
