"""The log line and the metrics of a call."""

from __future__ import annotations

import time
from collections import Counter
from typing import Any

from geargate.server.call import Call
from geargate.server.log import ServerLog
from geargate.server.metrics import FINDINGS, VERDICTS, Metrics
from geargate.server.settings import LogLevel
from geargate.server.status import Refusal
from geargate.v1.report_pb2 import Report, Verdict
from geargate.v1.validation_service_pb2 import (
    BatchValidateDesignsResponse,
    SelectModelsResponse,
    ValidateDesignResponse,
)

_VERDICTS = {number: name.removeprefix("VERDICT_").lower() for name, number in Verdict.items()}
_LEVELS: dict[str, LogLevel] = {
    "INTERNAL": "error",
    "PERMISSION_DENIED": "warning",
    "RESOURCE_EXHAUSTED": "warning",
    "UNAUTHENTICATED": "warning",
}


class Recorder:
    """Records nothing that a caller wrote: a design appears only as its model and its digest."""

    def __init__(self, log: ServerLog, metrics: Metrics | None, digests: dict[str, str]) -> None:
        self._log = log
        self._metrics = metrics
        self._digests = digests

    def answered(self, call: Call, response: object) -> None:
        """Record a call that succeeded."""
        seconds = time.monotonic() - call.arrived
        fields: dict[str, Any] = {}
        if isinstance(response, ValidateDesignResponse):
            report = response.report
            fields = {
                "model": report.model,
                "verdict": self._count(report),
                "design_digest": report.design_digest,
                "policy_digest": report.policy_digest,
            }
        elif isinstance(response, BatchValidateDesignsResponse):
            verdicts = Counter(
                self._count(result.report) if result.HasField("report") else "refused"
                for result in response.results
            )
            fields = {"designs": len(response.results), "verdicts": dict(verdicts)}
        elif isinstance(response, SelectModelsResponse):
            fields = {"candidates": response.total_size}
        self._record(call, "OK", seconds, fields)

    def refused(self, call: Call, refusal: Refusal) -> None:
        """Record a call that ended with another status than OK."""
        self._record(call, refusal.code.name, time.monotonic() - call.arrived, refusal.logged)

    def _count(self, report: Report) -> str:
        verdict = _VERDICTS[report.verdict]
        if metrics := self._metrics:
            metrics.add(VERDICTS, verdict)
            for check in report.violations:
                metrics.add(FINDINGS, check.rule_id, "violation")
            for check in report.cautions:
                metrics.add(FINDINGS, check.rule_id, "caution")
            for check in report.waived:
                metrics.add(FINDINGS, check.rule_id, "waived")
        return verdict

    def _record(self, call: Call, code: str, seconds: float, fields: dict[str, Any]) -> None:
        if metrics := self._metrics:
            metrics.add_call(call.method, code, seconds)
        self._log.write(
            _LEVELS.get(code, "info"),
            "call",
            request_id=call.id,
            protocol=call.protocol,
            method=call.method,
            code=code,
            duration_ms=round(seconds * 1000, 3),
            **fields,
            **self._digests,
        )
