"""Reading rules from YAML. Rules are data: nothing in them is ever run as code."""

from geargate.rules.condition import Condition
from geargate.rules.loader import RuleBook, load_rules
from geargate.rules.rule import Case, Rule

__all__ = ["Case", "Condition", "Rule", "RuleBook", "load_rules"]
