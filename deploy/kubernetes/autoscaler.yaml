apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: geargate
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: geargate}
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 80} # of the CPU request
  behavior:
    scaleUp:
      # New pods get load only as connections are renewed. Wait that long before adding more.
      policies:
        - {type: Percent, value: 100, periodSeconds: 150}
