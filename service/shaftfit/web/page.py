"""The configurator page and the widget."""

from fastapi import APIRouter

router = APIRouter()
