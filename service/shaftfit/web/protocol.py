"""Refusals that come before there is a request: headers without end, and what is not HTTP."""

from http import HTTPStatus

from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol

from shaftfit.web.limits import MAX_HEAD_BYTES
from shaftfit.web.problems import problem


class BoundedHttp(HttpToolsProtocol):
    """uvicorn's fast parser would keep any amount of headers in memory."""

    _head_bytes: int | None = None
    """None unless the headers of a request are arriving."""

    def on_message_begin(self) -> None:
        self._head_bytes = 0
        super().on_message_begin()

    def on_headers_complete(self) -> None:
        self._head_bytes = None
        super().on_headers_complete()

    def data_received(self, data: bytes) -> None:
        super().data_received(data)
        if self._head_bytes is not None and not self.transport.is_closing():
            self._head_bytes += len(data)
            if self._head_bytes > MAX_HEAD_BYTES:
                self._refuse(431, f"The headers are over the limit of {MAX_HEAD_BYTES:,} bytes.")

    def send_400_response(self, msg: str) -> None:
        self._refuse(400, msg)

    def _refuse(self, status: int, detail: str) -> None:
        response = problem(status, detail, headers={"Connection": "close"})
        start = f"HTTP/1.1 {status} {HTTPStatus(status).phrase}".encode()
        headers = map(b": ".join, response.raw_headers)
        self.transport.write(b"\r\n".join([start, *headers, b"", response.body]))
        self.transport.close()
