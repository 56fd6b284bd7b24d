"""Turns designs and policies into messages. Pydantic is loaded only if they are not messages."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

from geargate.errors import DesignError
from geargate.v1 import design_pb2, policy_pb2

if TYPE_CHECKING:
    from geargate.design import Design
    from geargate.policy import Policy

STAND_IN_FLAW = "duty_cycle.segments[0].duration_s"

AnyDesign: TypeAlias = "Design | design_pb2.Design | Mapping[str, Any]"
AnyPolicy: TypeAlias = "Policy | policy_pb2.Policy | Mapping[str, Any] | None"


def design_message(design: AnyDesign) -> design_pb2.Design:
    """Raises DesignError for a design that a message cannot hold faithfully."""
    if isinstance(design, design_pb2.Design):
        return design
    from geargate.common.wire import to_message
    from geargate.design import parse_design

    return to_message(parse_design(design), design_pb2.Design())


def stand_in(refused: AnyDesign) -> design_pb2.Design | None:
    """A design with the model and the parts of a refused one, for the server's catalog to judge.

    It lacks STAND_IN_FLAW, so that the server refuses it too and records no verdict.
    """
    from geargate.design import skeleton

    try:
        message = design_message(skeleton(refused))
    except DesignError:
        return None
    message.duty_cycle.segments[0].ClearField("duration_s")
    return message


def policy_message(policy: AnyPolicy) -> policy_pb2.Policy | None:
    """Raises PolicyError for a policy that a message cannot hold faithfully."""
    if policy is None or isinstance(policy, policy_pb2.Policy):
        return policy
    from geargate.common.wire import to_message
    from geargate.policy.model import parse_policy

    return to_message(parse_policy(policy), policy_pb2.Policy())
