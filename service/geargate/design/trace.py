"""Sampled motion. NumPy is imported only when a design has a trace."""

from __future__ import annotations

import hashlib
from typing import TYPE_CHECKING, Annotated, Any, Self

from pydantic import (
    PlainSerializer,
    PlainValidator,
    ValidationInfo,
    WithJsonSchema,
    field_validator,
    model_validator,
)

from geargate.common.limits import LARGEST, MAX_TRACE_SAMPLES
from geargate.common.schema import Strict
from geargate.common.wording import listing
from geargate.design.fields import optional, required

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    Array = NDArray[np.float64]
else:
    Array = Any

_LATEST_TIME = 1e20  # leaves room for any clock, epoch nanoseconds included


def _samples(given: Any, info: ValidationInfo) -> Array:
    import numpy as np

    if not isinstance(given, list | tuple | np.ndarray) or getattr(given, "ndim", 1) != 1:
        raise ValueError("must be a list of numbers.")
    if len(given) > MAX_TRACE_SAMPLES:
        raise ValueError(f"has {len(given):,} samples, over the limit of {MAX_TRACE_SAMPLES:,}.")
    if len(given) < 2:
        raise ValueError("needs at least 2 samples.")
    if type(given) is not np.ndarray and np.ma.is_masked(given):  # numpy.ma is slow to import
        raise ValueError("has masked samples. Remove them from every list.")
    if not (isinstance(given, np.ndarray) and given.dtype.kind in "iuf"):
        for index, sample in enumerate(given):
            if isinstance(sample, bool) or not isinstance(sample, float | int | np.floating):
                raise ValueError(f"sample [{index}] is not a number.")
    largest = _LATEST_TIME if info.field_name == "time_s" else LARGEST
    try:
        samples = np.ascontiguousarray(given, dtype=np.float64)
    except OverflowError:
        raise ValueError(f"has a sample beyond ±{largest:g}.") from None
    if not (samples.min() >= -largest and samples.max() <= largest):  # false for NaN too
        index = int(np.argmin(np.abs(samples) <= largest))
        raise ValueError(
            f"sample [{index}] is {samples[index]}; it must be finite and within ±{largest:g}."
        )
    return samples


def _serialized(samples: Array, info: Any) -> Any:
    if info.context == "digest":
        return hashlib.sha256(samples.astype("<f8", copy=False).data).hexdigest()
    return samples.tolist() if info.mode_is_json() else samples


Samples = Annotated[
    Array,
    PlainValidator(_samples),
    PlainSerializer(_serialized),
    WithJsonSchema({"type": "array", "items": {"type": "number"}, "minItems": 2}),
]


class Trace(Strict):
    """Time, output torque, output speed and any loads on the output, sample by sample."""

    time_s: Samples = required(
        "The time stamps. They may start anywhere, be uneven and repeat, but never run backwards."
    )
    torque_nm: Samples = required("The torque at the output at each time stamp.")
    speed_rpm: Samples = required("The speed at the output at each time stamp.")
    radial_n: Samples | None = optional("Replaces `output_load.radial_n` at each time stamp.")
    axial_n: Samples | None = optional("Replaces `output_load.axial_n` at each time stamp.")
    moment_nm: Samples | None = optional("Replaces `output_load.moment_nm` at each time stamp.")

    @field_validator("time_s")
    @classmethod
    def _runs_forwards(cls, time: Array) -> Array:
        backwards = time[1:] < time[:-1]
        if backwards.any():
            index = int(backwards.argmax()) + 1
            raise ValueError(
                f"runs backwards at sample [{index}], from {time[index - 1]} to {time[index]} s. "
                "Sort the samples, or split the log where its clock restarts."
            )
        if time[-1] == time[0]:
            raise ValueError("never advances. A trace must span some time.")
        return time

    @model_validator(mode="after")
    def _one_length(self) -> Self:
        lengths = {name: len(samples) for name, samples in self if samples is not None}
        if len(set(lengths.values())) > 1:
            counts = listing(f"{length:,}" for length in lengths.values())
            raise ValueError(
                f"{listing(lengths)} have {counts} samples. Give each the same number."
            )
        return self

    def __eq__(self, other: object) -> bool:
        import numpy as np

        return isinstance(other, Trace) and all(
            np.array_equal(samples, getattr(other, name)) for name, samples in self
        )
