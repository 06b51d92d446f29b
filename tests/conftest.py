import pytest
from hypothesis import HealthCheck, settings

from browser import chromium
from shaftfit import Configurator
from shaftfit.cli import main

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


@pytest.fixture(scope="module")
def browser():
    with chromium() as opened:
        yield opened


@pytest.fixture
def shaftfit(capsys, monkeypatch):
    """Run the command in this process. Returns its exit code, output and error output."""

    def run(*arguments):
        monkeypatch.setattr("sys.argv", ["shaftfit", *map(str, arguments)])
        with pytest.raises(SystemExit) as stopped:
            main()
        return (stopped.value.code or 0, *capsys.readouterr())

    return run
