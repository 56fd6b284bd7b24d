import pytest
from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

from geargate.gate import Gate

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

# Even when it is seeded, Hypothesis mixes in the constants of whichever of our modules have been
# imported so far, so a test's examples would depend on the tests before it. It has no setting for
# that. tests/package/test_seeding.py fails if this stops working.
providers.is_local_module_file = lambda path: False


@pytest.fixture(scope="session")
def gate():
    return Gate()
