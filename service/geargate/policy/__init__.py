"""A team's policy: its margins, severities, required rules and waivers."""

from geargate.policy.model import Policy, Waiver, parse_policy

__all__ = ["Policy", "Waiver", "parse_policy"]
