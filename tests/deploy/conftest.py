import shutil
import subprocess

import pytest

from support.deployment import DEPLOY, compose_container, documented, kustomize, pod_container


@pytest.fixture(scope="session")
def deploy(tmp_path_factory):
    """A copy of deploy/, with the secrets and the kustomization that its guide has a user make."""
    root = tmp_path_factory.mktemp("checkout")
    shutil.copytree(DEPLOY, root / "deploy", ignore=shutil.ignore_patterns("secrets"))
    commands = documented("deploy.md", "openssl req")
    subprocess.run(["sh", "-ec", commands], cwd=root, check=True, capture_output=True)
    (root / "deploy/kustomization.yaml").write_text(documented("deploy.md", "secretGenerator"))
    return root / "deploy"


@pytest.fixture(scope="session")
def resources(deploy):
    return kustomize(deploy)


@pytest.fixture
def pod(resources, tmp_path):
    return pod_container(resources, tmp_path / "pod")


@pytest.fixture
def compose(deploy, tmp_path):
    return compose_container(deploy, tmp_path / "compose")


@pytest.fixture(params=["pod", "compose"])
def container(request):
    return request.getfixturevalue(request.param)
