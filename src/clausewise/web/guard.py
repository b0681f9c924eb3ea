"""What every request must pass: a local Host, a local Origin and a small body."""

from __future__ import annotations

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from clausewise import limits

_LOCAL_HOST = re.compile(r"(127\.0\.0\.1|localhost|\[::1\])(:\d+)?", re.IGNORECASE)
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data:; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


def _refusal(status: int, message: str, fix: str) -> JSONResponse:
    return JSONResponse({"faults": [{"key": "", "message": message, "fix": fix}]}, status)


class Guard:
    """A page on another site can make the browser call this server, or rename itself to reach it."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        headers = Headers(scope=scope)
        host = headers.get("host", "")
        if not _LOCAL_HOST.fullmatch(host) or headers.get("origin", f"http://{host}") != f"http://{host}":
            await _refusal(400, "This server answers only its own page.", "Open it at 127.0.0.1.")(scope, receive, send)
            return
        body, more = b"", True
        while more and len(body) <= limits.REQUEST_BYTES:
            message = await receive()
            body, more = body + message.get("body", b""), message.get("more_body", False)
        if len(body) > limits.REQUEST_BYTES:
            too_large = f"The request is larger than {limits.REQUEST_BYTES // 1000} kB."
            await _refusal(413, too_large, "Use `clausewise batch` for many load cases.")(scope, receive, send)
            return
        waiting: list[Message] = [{"type": "http.request", "body": body}]

        async def replay() -> Message:
            return waiting.pop() if waiting else await receive()

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        await self.app(scope, replay, send_guarded)
