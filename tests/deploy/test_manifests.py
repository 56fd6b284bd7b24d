"""The files in deploy/ agree with each other, and with the server's settings."""

import os
import re
import subprocess
import sys
from unittest import mock

import pytest
from e2b_dockerfile_utils import PatternMatcher

import geargate
from geargate.errors import InputError
from geargate.server.methods import SERVICE
from geargate.server.settings import Settings, read_settings
from geargate.server.supervisor import _KILL_MARGIN_S
from support.deployment import COMPOSE, DEPLOY, IMAGE, IMAGE_ENV, STEPS, kustomize, one, pod_of
from support.designs import ROOT

COMPOSED = COMPOSE["services"]["geargate"]
WORKER_BYTES = 700e6  # what docs/operators/server.md says to allow


def settings_of(env):
    """What the server makes of these variables. Nothing is bound."""
    with mock.patch.dict(os.environ, env, clear=True):
        return read_settings({})


def time_to_stop(settings):
    return settings.drain_delay + settings.shutdown_grace + _KILL_MARGIN_S


@pytest.fixture
def spec(resources):
    return pod_of(resources)["containers"][0]


def test_every_variable_is_a_setting(container):
    known = {f"GEARGATE_{name.upper()}" for name in Settings.model_fields}
    assert container.env.keys() - known == {"PATH", "GEARGATE_ENGINE"}


def test_both_deployments_have_tls_tokens_and_a_floor(container):
    settings = settings_of(container.env)
    assert settings.listen.host == "0.0.0.0"
    assert all([settings.tls_cert, settings.token_file, settings.policy])
    assert not any([settings.allow_insecure, settings.allow_waivers])


def test_the_bare_image_refuses_to_serve_unprotected():
    with pytest.raises(InputError, match="--allow-insecure"):
        settings_of(IMAGE_ENV)


def test_the_image_is_tagged_with_the_packages_version_everywhere():
    files = [DEPLOY / "Dockerfile", DEPLOY / "compose.yaml", ROOT / "docs/operators/deploy.md"]
    for file in [*files, DEPLOY / "kubernetes/deployment.yaml"]:
        assert set(re.findall(r"geargate:(\d+\.[\w.]+)", file.read_text())) == {
            geargate.__version__
        }


def test_the_last_stage_is_the_slim_twin_of_the_first_and_installs_nothing():
    first, last = (step for step in STEPS if step.name == "FROM")
    assert last.args[0] == first.args[0].replace("-", "-slim-")
    assert all(step.start_line < last.start_line for step in STEPS if step.name == "RUN")


def test_the_image_builds_the_engine_as_the_makefile_does():
    (flags,) = re.findall(r"^ENGINE_FLAGS := (.+)", (ROOT / "Makefile").read_text(), re.M)
    assert any(f'CPPFLAGS="{flags}"' in s.original and "durable-rules" in s.original for s in STEPS)


@pytest.mark.parametrize("path", ["deploy/secrets/tls.key", ".git/config", ".env", "arm.yaml"])
def test_the_builder_is_not_sent_a_users_files(path):
    assert PatternMatcher((ROOT / ".dockerignore").read_text().splitlines()).matches(path)


def test_the_compose_file_fits_its_schema():
    check = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec"]
    done = subprocess.run([*check, DEPLOY / "compose.yaml"], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    build = COMPOSED["build"]
    assert (DEPLOY / build["context"] / build["dockerfile"]).samefile(DEPLOY / "Dockerfile")


def test_compose_publishes_the_servers_ports_on_loopback_only(compose):
    settings = settings_of(compose.env)
    served = settings.listen, settings.http_listen, settings.metrics_listen
    assert {address.host for address in served} == {"0.0.0.0"}
    assert COMPOSED["ports"] == [f"127.0.0.1:{port}:{port}" for _, port in served]
    assert IMAGE["EXPOSE"] == [str(settings.listen.port), str(settings.http_listen.port)]


def test_compose_gives_the_workers_their_memory_and_their_time_to_stop(compose):
    settings = settings_of(compose.env)
    assert int(COMPOSED["mem_limit"].removesuffix("g")) * 2**30 > settings.workers * WORKER_BYTES
    assert int(COMPOSED["stop_grace_period"].removesuffix("s")) > time_to_stop(settings)


def test_the_pod_gives_the_workers_their_memory_and_their_time_to_stop(resources, spec, pod):
    settings = settings_of(pod.env)
    memory = int(spec["resources"]["limits"]["memory"].removesuffix("Gi")) * 2**30
    assert memory > settings.workers * WORKER_BYTES
    assert pod_of(resources)["terminationGracePeriodSeconds"] > time_to_stop(settings)
    assert settings.drain_delay > 0


def test_the_pods_ports_are_the_servers(resources, spec, pod):
    settings = settings_of(pod.env)
    served = {"grpc": settings.listen, "health": settings.health_listen}
    served |= {"https": settings.http_listen, "metrics": settings.metrics_listen}
    assert {p["name"]: ("0.0.0.0", p["containerPort"]) for p in spec["ports"]} == served
    template = one(resources, "Deployment")["spec"]["template"]
    assert template["metadata"]["annotations"]["prometheus.io/port"] == str(served["metrics"].port)
    for probe in ("startupProbe", "readinessProbe", "livenessProbe"):
        assert spec[probe]["grpc"]["port"] == served["health"].port
    assert spec["readinessProbe"]["grpc"]["service"] == SERVICE


@pytest.mark.parametrize(("name", "address"), [("geargate", None), ("geargate-headless", "None")])
def test_the_services_lead_to_the_api_from_within_the_cluster(resources, pod, name, address):
    service = one(resources, "Service", name)["spec"]
    settings = settings_of(pod.env)
    expected = {"grpc": settings.listen.port} | (
        {} if address else {"https": settings.http_listen.port}
    )
    assert {port["targetPort"]: port["port"] for port in service["ports"]} == expected
    assert (service.get("clusterIP"), service.get("type")) == (address, None)


def test_every_selector_finds_the_pods(resources):
    deployment = one(resources, "Deployment")["spec"]
    selectors = [
        deployment["selector"]["matchLabels"],
        pod_of(resources)["topologySpreadConstraints"][0]["labelSelector"]["matchLabels"],
        one(resources, "PodDisruptionBudget")["spec"]["selector"]["matchLabels"],
        one(resources, "NetworkPolicy")["spec"]["podSelector"]["matchLabels"],
        *(r["spec"]["selector"] for r in resources if r["kind"] == "Service"),
    ]
    assert selectors == [deployment["template"]["metadata"]["labels"]] * 6


def test_the_autoscaler_owns_the_count_and_an_eviction_leaves_a_pod(resources, spec, pod):
    scaler = one(resources, "HorizontalPodAutoscaler")["spec"]
    target = one(resources, scaler["scaleTargetRef"]["kind"], scaler["scaleTargetRef"]["name"])
    assert "replicas" not in target["spec"]
    assert scaler["metrics"][0]["resource"]["name"] in spec["resources"]["requests"]
    budget = one(resources, "PodDisruptionBudget")["spec"]
    assert scaler["minReplicas"] > budget["maxUnavailable"] > 0
    (step,) = scaler["behavior"]["scaleUp"]["policies"]
    assert 0 < settings_of(pod.env).max_connection_age < step["periodSeconds"]


def test_the_network_policy_opens_the_api_and_the_metrics_to_named_peers_only(resources, pod):
    policy, settings = one(resources, "NetworkPolicy")["spec"], settings_of(pod.env)
    opened = [port["port"] for rule in policy["ingress"] for port in rule["ports"]]
    assert opened == [settings.listen.port, settings.http_listen.port, settings.metrics_listen.port]
    assert all(rule["from"] for rule in policy["ingress"])
    assert (policy["policyTypes"], policy.get("egress")) == (["Ingress", "Egress"], None)


def test_containers_run_restricted_as_the_images_user(resources, spec):
    pod = pod_of(resources)
    context = pod["securityContext"] | spec["securityContext"]
    user, group = map(int, IMAGE["USER"][0].split(":"))
    assert 0 not in (user, group)
    assert context == {
        "runAsNonRoot": True,
        "runAsUser": user,
        "runAsGroup": group,
        "fsGroup": group,
        "allowPrivilegeEscalation": False,
        "readOnlyRootFilesystem": True,
        "capabilities": {"drop": ["ALL"]},
        "seccompProfile": {"type": "RuntimeDefault"},
    }
    assert {v["secret"]["defaultMode"] for v in pod["volumes"] if "secret" in v} == {0o440}
    assert pod["automountServiceAccountToken"] is pod["enableServiceLinks"] is False
    assert (COMPOSED["read_only"], COMPOSED["cap_drop"]) == (True, ["ALL"])
    assert "user" not in COMPOSED


def test_no_secret_is_shipped():
    assert "Secret" not in {resource["kind"] for resource in kustomize(DEPLOY / "kubernetes")}
