apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: geargate
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: geargate}
  # There is no egress rule, as the server opens no connection.
  policyTypes: [Ingress, Egress]
  # The health port needs no rule: a pod's own node, and so its kubelet, always gets through.
  ingress:
    - ports: [{port: 50051}, {port: 8080}]
      from:
        - podSelector: {} # this namespace
        - namespaceSelector:
            matchLabels: {geargate-client: "true"}
    - ports: [{port: 9464}]
      from:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: monitoring}
