import pytest

from shaftfit.configurator import Configurator
from shaftfit.durable.engine import durable_engine


@pytest.fixture(scope="session")
def on_durable(model):
    return Configurator(durable_engine(model))
