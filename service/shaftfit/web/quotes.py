"""The routes for quotes and order lists."""

from fastapi import APIRouter

router = APIRouter(prefix="/v1", tags=["quotes"])
