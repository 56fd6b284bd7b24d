"""Mechanisms for tests, and their loads worked out body by body in three dimensions."""

import numpy as np

G = 9.80665


def body(mass, radius, offset=0.0, **more):
    return {"mass_kg": mass, "radius_m": radius, "offset_m": offset, **more}


def machine(bodies, moves, orientation="horizontal", start=None, friction=None, **more):
    return {
        "model": "CSF-45-120-GH",
        "orientation": orientation,
        "mechanism": {"bodies": bodies} | ({"friction_nm": friction} if friction else {}),
        "duty_cycle": {"moves": moves} | ({} if start is None else {"start_deg": start}),
        **more,
    }


def _acceleration_shape(move, u):
    """The profile's acceleration, at any scale."""
    match move.get("profile", "trapezoid"):
        case "minimum_jerk":
            return u * (1 - u) * (1 - 2 * u)
        case "cycloidal":
            return np.sin(2 * np.pi * u)
        case "modified_sine":
            return np.sin(np.interp(u, [0, 1 / 8, 7 / 8, 1], np.array([0, 1, 3, 4]) * np.pi / 2))
    ramp = move.get("ramp_s", move["duration_s"] / 3) / move["duration_s"]
    return 1.0 * (u < ramp) - 1.0 * (u > 1 - ramp)


def _motion(move, angle, steps):
    """Integrate the acceleration twice, and scale it to the move's angle."""
    if "dwell_s" in move:
        return np.array([move["dwell_s"]]), np.array([angle]), np.zeros(1), np.zeros(1), angle
    end = np.radians(move["to_deg"]) if "to_deg" in move else angle + np.radians(move["by_deg"])
    step = move["duration_s"] / steps
    alpha = _acceleration_shape(move, (np.arange(steps) + 0.5) / steps)
    omega = (np.cumsum(alpha) - alpha / 2) * step
    theta = (np.cumsum(omega) - omega / 2) * step
    scale = (end - angle) / (omega.sum() * step)
    return np.full(steps, step), angle + scale * theta, scale * omega, scale * alpha, end


def by_small_steps(given, steps=24_000):
    """Each step's length, speed, torque, radial force, axial force and moment."""
    gravity = {"horizontal": [0, -G, 0], "output_up": [0, 0, -G], "output_down": [0, 0, G]}
    angle, parts = np.radians(given["duty_cycle"].get("start_deg", 0)), []
    for move in given["duty_cycle"]["moves"]:
        step, theta, omega, alpha, angle = _motion(move, angle, steps)
        spin, spin_up = np.outer(omega, [0, 0, 1]), np.outer(alpha, [0, 0, 1])
        force, moment = np.zeros_like(spin), np.zeros_like(spin)
        for part in given["mechanism"]["bodies"]:
            if part.get("name") in move.get("without", ()):
                continue
            at, radius = theta + np.radians(part.get("angle_deg", 0)), part["radius_m"]
            place = np.c_[radius * np.cos(at), radius * np.sin(at), at * 0 + part["offset_m"]]
            acceleration = np.cross(spin_up, place) + np.cross(spin, np.cross(spin, place))
            own = part["mass_kg"] * (acceleration - gravity[given["orientation"]])
            force += own
            moment += np.cross(place, own) + part.get("inertia_kgm2", 0) * spin_up
        friction = given["mechanism"].get("friction_nm", 0) * np.sign(omega)
        torque = moment[:, 2] + friction + move.get("torque_nm", 0)
        radial, tilt = np.hypot(*force.T[:2]), np.hypot(*moment.T[:2])
        parts.append((step, omega * 30 / np.pi, torque, radial, np.abs(force[:, 2]), tilt))
    return [np.concatenate(column) for column in zip(*parts, strict=True)]
