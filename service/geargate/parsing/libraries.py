"""Turns whatever goes wrong inside another project's reader into a refusal."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from geargate.common.wording import quoted
from geargate.errors import InputError, Problem


@contextmanager
def library_errors(file: str, failure: str) -> Iterator[None]:
    """Run a library on a user's file. Libraries let any error of a damaged file through.

    Args:
        file: The file that is read.
        failure: What to say of a file that the library cannot read, such as "is damaged".
    """

    def refusal(message: str) -> InputError:
        return InputError(Problem("", message, file))

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except (InputError, KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except MemoryError:
        raise refusal("does not fit in memory. Cut it to one cycle of the motion.") from None
    except BaseException as error:  # a panic in Rust is no Exception
        cause = quoted(str(error) or type(error).__name__, 100)
        raise refusal(f"{failure} ({cause}). Save it again, or export it as CSV.") from None
