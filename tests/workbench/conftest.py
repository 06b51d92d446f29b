import shutil
from pathlib import Path

import pytest
from starlette.testclient import TestClient

from shaftfit.workbench.app import create_app
from shaftfit.workbench.folder import Folder


@pytest.fixture
def root(tmp_path):
    return shutil.copytree(Path(__file__).parent / "data", tmp_path / "data")


@pytest.fixture
def client(root):
    app = create_app(Folder(root), "secret")
    return TestClient(app, "http://127.0.0.1:8100", headers={"Authorization": "Bearer secret"})


@pytest.fixture
def draft_of(client, root):
    """Open a file as the page does, after writing `content` to it if that is given."""

    def opened(path, content=None):
        if content is not None:
            (root / path).write_bytes(content)
        return client.get("/api/file", params={"path": path}).raise_for_status().json()

    return opened


@pytest.fixture
def save(client):
    return lambda *drafts: client.post("/api/save", json={"drafts": drafts})
