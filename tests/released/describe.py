"""What programs and files can rely on, as plain data. Run it to record a release."""

import argparse
import inspect
import json
import re
import sys
from contextlib import redirect_stdout, suppress
from importlib import import_module
from io import StringIO
from pathlib import Path

import geargate
from geargate.cli import main
from geargate.client import Client

PYTHON_NAMES = {
    "geargate": geargate.__all__,
    "geargate.api": ["select", "validate"],
    "geargate.client": ["Client", "ServerError"],
    "geargate.design": ["Design", "DutyCycle", "Segment", "Trace"],
    "geargate.errors": [
        *("DesignError", "GeargateError", "InputError", "NotFoundError", "PolicyError", "Problem")
    ],
    "geargate.files": ["load_design", "load_designs", "load_policy"],
    "geargate.gate": ["Gate"],
    "geargate.policy": ["Policy", "Waiver"],
}


def output_of(*arguments):
    with redirect_stdout(StringIO()) as out, suppress(SystemExit):
        main(list(map(str, arguments)))
    return out.getvalue()


def flags():
    commands = re.findall(r"^    (\w+)  ", output_of("--help"), re.MULTILINE)
    return {
        c: sorted(set(re.findall(r"(?<=[ \[])--[a-z-]+", output_of(c, "--help")))) for c in commands
    }


def python_names():
    """Each name, with the parameters of a function as [name, kind, whether it is required]."""
    found = {
        f"{module}.{name}": getattr(import_module(module), name)
        for module, names in PYTHON_NAMES.items()
        for name in names
    }
    for owner in (geargate.Gate, Client):
        for name, member in vars(owner).items():
            if name == "__init__" or not name.startswith("_"):
                found[f"{owner.__name__}.{name}"] = member
    return {
        name: [
            [p.name, p.kind.name, p.default is p.empty]
            for p in inspect.signature(member).parameters.values()
        ]
        if inspect.isfunction(member)
        else []
        for name, member in found.items()
    }


def facts():
    listed = json.loads(output_of("rules", "--facts", "--format", "json"))["facts"]
    return {fact["name"]: [fact["unit"], fact["values"]] for fact in listed}


def values_of(parsed):
    """The values that a design or a policy was given."""
    text = parsed.model_dump(exclude_defaults=True)
    return json.loads(
        json.dumps(text, default=lambda v: v.tolist() if hasattr(v, "tolist") else str(v))
    )


def design_files(folder):
    return sorted(p for p in (folder / "designs").iterdir() if p.suffix in (".yaml", ".json"))


def describe(folder):
    designs = {path.name: geargate.load_designs(path) for path in design_files(folder)}
    return {
        "rule_ids": [r["id"] for r in json.loads(output_of("rules", "--format", "json"))["rules"]],
        "models": [
            m["code"] for m in json.loads(output_of("models", "--format", "json"))["models"]
        ],
        "facts": facts(),
        "flags": flags(),
        "python": python_names(),
        "designs": {name: list(map(values_of, held)) for name, held in designs.items()},
        "quantities": {
            name: [sorted(geargate.validate(design).quantities) for design in held]
            for name, held in designs.items()
        },
        "policies": {
            path.name: values_of(geargate.load_policy(path))
            for path in sorted((folder / "policies").iterdir())
        },
    }


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    described = describe(parser.parse_args().folder)
    lines = (
        f"{json.dumps(part)}: "
        + (
            "{\n"
            + ",\n".join(f"  {json.dumps(k)}: {json.dumps(v)}" for k, v in held.items())
            + "\n}"
            if isinstance(held, dict)
            else json.dumps(held)
        )
        for part, held in described.items()
    )
    sys.stdout.write("{\n" + ",\n".join(lines) + "\n}\n")
