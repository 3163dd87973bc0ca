"""The HTTP API."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path
from typing import Any

from fastapi import FastAPI, Request, Response
from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from etrier.bus.client import Client, Unavailable
from etrier.bus.events import schema as event_schema
from etrier.gateway import dashboard, problems, shapes
from etrier.gateway.access import Gateway, NotSealed, pending_revision
from etrier.gateway.limits import Limits
from etrier.gateway.routes import events, grants, health, projects, reports, stream, waivers
from etrier.gateway.routes import remedies as searches
from etrier.gateway.routes import verdicts as queries
from etrier.store.snapshot import Archive
from etrier.version import VERSION


def create_app(
    data: Path,
    database: str | None,
    bus: Client,
    limits: Limits | None = None,
    remedies: searches.Propose | None = None,
) -> FastAPI:
    limits = limits or Limits.from_environment()
    app = _routed()
    app.state.gateway = Gateway(Archive(data, database), bus, limits)
    app.state.searches = searches.Searches(remedies)
    return app


def openapi() -> dict[str, Any]:
    return _routed().openapi()


class _Api(FastAPI):
    def openapi(self) -> dict[str, Any]:
        document = super().openapi()
        document["components"]["schemas"] |= {
            "ModelEvent": event_schema(),
            "Problem": shapes.Problem.model_json_schema(),
        }
        return document


def _routed() -> FastAPI:
    # The interactive pages of FastAPI load their scripts from other hosts, so they are off.
    app = _Api(
        title="Étrier",
        version=VERSION,
        lifespan=_lifespan,
        docs_url=None,
        redoc_url=None,
        generate_unique_id_function=lambda route: route.name,
    )
    app.include_router(health.router)
    app.include_router(dashboard.router)
    for module in (events, reports, queries, projects, stream, waivers, grants, searches):
        refusals = shapes.refusals(400, 401, 403, 404, 409, 413, 422, 429, 503)
        app.include_router(module.router, prefix="/v1", responses=refusals)
    problems.install(app)
    app.add_exception_handler(NotSealed, _not_sealed)
    app.add_middleware(_Private)
    return app


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    try:
        yield
    finally:
        await app.state.gateway.wakeups.close()
        app.state.gateway.archive.close()


async def _not_sealed(request: Request, absent: Exception) -> Response:
    assert isinstance(absent, NotSealed)
    try:
        revision = await pending_revision(request.app.state.gateway, absent)
    except (problems.Problem, Unavailable) as error:
        return problems.problem_of(error).response()
    detail = f"revision {revision} is still pending"
    return problems.Problem(409, detail, headers={"Retry-After": "1"}, revision=revision).response()


class _Private:
    """No cache keeps a firm's data, and no browser takes a download for a page."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def marked(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.setdefault("Cache-Control", "no-store")
                headers.setdefault("X-Content-Type-Options", "nosniff")
            await send(message)

        await self._app(scope, receive, marked)
