# It needs the Secrets geargate-tls and geargate-tokens: see docs/operators/deploy.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - deployment.yaml
  - services.yaml
  - autoscaler.yaml
  - disruption-budget.yaml
  - network-policy.yaml

labels:
  - pairs: {app.kubernetes.io/name: geargate}

# A generated name ends in a hash of the content, so a change rolls the pods.
configMapGenerator:
  - name: geargate-policy
    files: [policy.yaml]
  # Your own rules and catalog tables go in these two. The built-in ones are in the image.
  - name: geargate-rules
  - name: geargate-catalog
