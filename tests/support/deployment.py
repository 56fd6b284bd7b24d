"""The containers that deploy/ describes, as processes on loopback."""

import base64
import os
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import yaml
from e2b_dockerfile_utils import parse_dockerfile_ast

from support.designs import ROOT
from support.server import running_server

DEPLOY = ROOT / "deploy"
TOOLS = Path(sys.executable).parent
COMPOSE = yaml.safe_load((DEPLOY / "compose.yaml").read_text())
STEPS = parse_dockerfile_ast((DEPLOY / "Dockerfile").read_text()).instructions
IMAGE = {step.name: step.args for step in STEPS}
"""The arguments of the last instruction of each kind."""
IMAGE_ENV = dict(zip(IMAGE["ENV"][::3], IMAGE["ENV"][1::3], strict=True))


def documented(page, text):
    """The block of code on a page of the docs that holds this text."""
    blocks = re.findall(
        r"^```\w+\n(.*?)^```", next(ROOT.glob(f"docs/*/{page}")).read_text(), re.M | re.S
    )
    (block,) = (block for block in blocks if text in block)
    return block


def kustomize(folder):
    command = [TOOLS / "kubectl", "kustomize", folder]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert (done.returncode, done.stderr) == (0, ""), done.stderr
    return list(yaml.safe_load_all(done.stdout))


def one(resources, kind, name="geargate"):
    (found,) = (r for r in resources if (r["kind"], r["metadata"]["name"]) == (kind, name))
    return found


def pod_of(resources):
    return one(resources, "Deployment")["spec"]["template"]["spec"]


@dataclass
class Container:
    command: list[str]
    env: dict[str, str]
    root: Path
    """Where its mounts are."""

    def start(self, **settings):
        """Run it with its paths under ``root``, and each address changed to a free local port."""
        env = {"PATH": f"{TOOLS}{os.pathsep}{os.defpath}", "TMPDIR": self.root / "tmp"}
        for name, value in self.env.items():
            if name.endswith("_LISTEN"):
                env[name] = "127.0.0.1:0"
            elif name != "PATH":
                env[name] = f"{self.root}{value}" if value.startswith("/") else value
        assert self.command[-1] == "serve", "A flag would outrank the changed variables."
        env |= {f"GEARGATE_{name.upper()}": value for name, value in settings.items()}
        return running_server(env=env, command=self.command)


def pod_container(resources, root):
    pod = pod_of(resources)
    (container,) = pod["containers"]
    volumes = {volume["name"]: volume for volume in pod["volumes"]}
    for mount in container["volumeMounts"]:
        folder, volume = root / mount["mountPath"][1:], volumes[mount["name"]]
        folder.mkdir(parents=True)
        if "configMap" in volume:
            source = one(resources, "ConfigMap", volume["configMap"]["name"])
            text = {name: value.encode() for name, value in source.get("data", {}).items()}
            _project(text | _decoded(source.get("binaryData", {})), folder)
        elif "secret" in volume:
            source = one(resources, "Secret", volume["secret"]["secretName"])
            _project(_decoded(source["data"]), folder)
    env = {variable["name"]: variable["value"] for variable in container["env"]}
    return Container([*container["command"], *container["args"]], IMAGE_ENV | env, root)


def _decoded(data):
    return {name: base64.b64decode(value) for name, value in data.items()}


def _project(files, folder):
    """As the kubelet does: a dated folder, the link ..data to it, and a link for each file."""
    dated = folder / "..2026_01_01_00_00_00.0000000001"
    dated.mkdir()
    (folder / "..data").symlink_to(dated.name)
    for name, content in files.items():
        (dated / name).write_bytes(content)
        (folder / name).symlink_to(f"..data/{name}")


def compose_container(deploy, root):
    service = COMPOSE["services"]["geargate"]
    mounts = [volume.split(":")[:2] for volume in service["volumes"]]
    mounts += [(COMPOSE["secrets"][n]["file"], f"/run/secrets/{n}") for n in service["secrets"]]
    for source, target in mounts:
        (root / target[1:]).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(deploy / source, root / target[1:])
    for entry in service["tmpfs"]:
        (root / entry.partition(":")[0][1:]).mkdir()
    command = [*IMAGE["ENTRYPOINT"], *service.get("command", IMAGE["CMD"])]
    return Container(command, IMAGE_ENV | service["environment"], root)
