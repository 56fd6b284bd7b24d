import pkgutil
from contextlib import suppress
from importlib import import_module

import pytest
from hypothesis import HealthCheck, is_hypothesis_test, settings

import geargate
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


@pytest.fixture(scope="session")
def every_module_imported():
    for module in pkgutil.walk_packages(geargate.__path__, "geargate."):
        with suppress(ImportError):  # an extra that is not installed
            import_module(module.name)


@pytest.fixture(autouse=True)
def same_examples_in_any_order(request):
    """Import all of geargate before a property test.

    Even when it is seeded, Hypothesis mixes in the constants of whichever of our modules have been
    imported. Without this, a test's examples would depend on the tests that ran before it.
    """
    if is_hypothesis_test(getattr(request.node, "obj", None)):
        request.getfixturevalue("every_module_imported")


@pytest.fixture(scope="session")
def gate():
    return Gate()
