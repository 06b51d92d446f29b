import pytest
from hypothesis import HealthCheck, settings

from shaftfit import Configurator

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def configurator():
    return Configurator.load()


@pytest.fixture(scope="session")
def engine(configurator):
    return configurator._engine


@pytest.fixture(scope="session")
def model(engine):
    return engine.model
