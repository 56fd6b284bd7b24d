"""The policy: margins, severities, required rules and waivers, applied to a finished report."""

from geargate.policy.model import Policy, Waiver, parse_policy

__all__ = ["Policy", "Waiver", "parse_policy"]
