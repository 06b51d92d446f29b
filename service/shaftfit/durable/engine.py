"""An engine whose rules durable-rules decides."""

from shaftfit.engine.core import Engine
from shaftfit.model.catalogs import Model


def durable_engine(model: Model) -> Engine:
    raise NotImplementedError
