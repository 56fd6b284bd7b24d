"""Small robots for tests: URDF text, a log of their motion, and the file that names both."""

import numpy as np
import yaml

from geargate.files import read_designs

TIME = np.linspace(0, 2, 1001)


def link(name, mass=0, at="0 0 0", inertia=(0, 0, 0), rpy="0 0 0", products=(0, 0, 0)):
    if not mass:
        return f'<link name="{name}"/>\n'
    keys = ("ixx", "iyy", "izz", "ixy", "ixz", "iyz")
    tensor = " ".join(f'{k}="{v}"' for k, v in zip(keys, (*inertia, *products), strict=True))
    return (
        f'<link name="{name}"><inertial><origin xyz="{at}" rpy="{rpy}"/><mass value="{mass}"/>'
        f"<inertia {tensor}/></inertial></link>\n"
    )


def joint(name, parent, child, axis="0 0 1", at="0 0 0", rpy="0 0 0", kind="continuous", more=""):
    return (
        f'<joint name="{name}" type="{kind}"><parent link="{parent}"/><child link="{child}"/>'
        f'<origin xyz="{at}" rpy="{rpy}"/><axis xyz="{axis}"/>{more}</joint>\n'
    )


def urdf(*parts):
    """The robot's tag is on line 1, its base on line 2, and each part on the next line."""
    return f'<robot name="test">\n{link("base")}{"".join(parts)}</robot>\n'


def wave(size, rate, middle=0.0, time=TIME):
    """The position, speed and acceleration of a joint that swings as a cosine."""
    swing = size * np.cos(rate * time)
    return middle + swing, -size * rate * np.sin(rate * time), -(rate**2) * swing


def read_robot(folder, text, positions, axes=None, time=TIME, speeds=None, robot=(), **shared):
    """Write the three files, and read each axis. Every joint is an axis unless `axes` is given."""
    speeds = speeds or {}
    (folder / "arm.urdf").write_bytes(text if isinstance(text, bytes) else text.encode())
    rows = np.column_stack([time, *positions.values(), *speeds.values()])
    np.savetxt(folder / "run.csv", rows, "%.15g", ",")
    columns = iter(range(2, 100))
    trajectory = {"file": "run.csv", "time": {"column": 1, "unit": "s"}, "position_unit": "rad"}
    trajectory["positions"] = {name: next(columns) for name in positions}
    if speeds:
        trajectory |= {"speeds": {name: next(columns) for name in speeds}, "speed_unit": "rad/s"}
    machine = {
        "name": "Arm",
        "model": "CSF-45-120-GH",
        "robot": {"urdf": "arm.urdf", "trajectory": trajectory} | dict(robot),
        "axes": axes or dict.fromkeys(positions),
        **shared,
    }
    (folder / "arm.yaml").write_text(yaml.safe_dump(machine, sort_keys=False))
    return read_designs(folder / "arm.yaml")
