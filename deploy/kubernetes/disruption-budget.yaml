apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: geargate
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: geargate}
  maxUnavailable: 1
  # A pod that cannot start, on a bad rule say, must not hold up a node's drain.
  unhealthyPodEvictionPolicy: AlwaysAllow
