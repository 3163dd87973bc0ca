"""Every error leaves the gateway as an RFC 9457 problem document."""

from collections.abc import Iterable, Mapping
from http import HTTPStatus
from typing import Any

import msgspec
import structlog
from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from sqlalchemy.exc import InterfaceError, OperationalError
from sqlalchemy.exc import TimeoutError as PoolTimeout
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from etrier.bus.client import Unavailable

MEDIA_TYPE = "application/problem+json"
_RETRY = {"Retry-After": "1"}


class Problem(Exception):
    def __init__(
        self, status: int, detail: str, *, headers: Mapping[str, str] | None = None, **more: Any
    ) -> None:
        super().__init__(detail)
        self.status, self.detail, self.headers, self.more = status, detail, headers, more

    def response(self) -> Response:
        document = {
            "type": "about:blank",
            "title": HTTPStatus(self.status).phrase,
            "status": self.status,
            "detail": self.detail,
            **self.more,
        }
        return Response(msgspec.json.encode(document), self.status, self.headers, MEDIA_TYPE)


def invalid(errors: Iterable[Mapping[str, Any]]) -> Problem:
    """A 422 from pydantic's errors."""
    problems = [{"path": ".".join(map(str, e["loc"])), "cause": e["msg"]} for e in errors]
    detail = "; ".join(f"{p['path'] or 'body'}: {p['cause']}" for p in problems)
    return Problem(422, detail, problems=problems)


def install(app: FastAPI) -> None:
    expected = (Problem, HTTPException, RequestValidationError, ClientDisconnect, Unavailable)
    for kind in (*expected, OperationalError, InterfaceError, PoolTimeout, Exception):
        app.add_exception_handler(kind, _answer)


async def _answer(_request: Request, error: Exception) -> Response:
    return problem_of(error).response()


def problem_of(error: Exception) -> Problem:
    match error:
        case Problem():
            return error
        case HTTPException():
            return Problem(error.status_code, error.detail, headers=error.headers)
        case RequestValidationError():
            return invalid(error.errors())
        case ClientDisconnect():
            return Problem(400, "the body was cut short")
        case Unavailable():
            detail = "the broker did not answer; sending the same request again is safe"
            return Problem(503, detail, headers=_RETRY)
        case OperationalError() | InterfaceError() | PoolTimeout():
            structlog.get_logger().warning("database unavailable", error=str(error))
            return Problem(503, "the database did not answer", headers=_RETRY)
    return Problem(500, "the gateway failed; its log has the cause")
