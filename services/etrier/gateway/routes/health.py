"""Routes that need no key and hold no firm's data."""

from fastapi import APIRouter, Request, Response
from prometheus_client import CONTENT_TYPE_LATEST
from starlette.concurrency import run_in_threadpool

from etrier.bus.metrics import exposition
from etrier.gateway.problems import Problem
from etrier.gateway.shapes import answer, refusals
from etrier.store.database import Database

router = APIRouter(tags=["health"])


@router.get("/healthz")
async def healthz() -> Response:
    """The gateway's process is up."""
    return answer({"status": "ok"})


@router.get("/readyz", responses=refusals(503))
async def readyz(request: Request) -> Response:
    """The database, the broker and every service answer."""
    gateway = request.app.state.gateway
    await run_in_threadpool(_ping, gateway.archive.database)
    if not await gateway.bus.ready():
        raise Problem(503, "the broker or a service does not answer")
    return answer({"status": "ready"})


@router.get("/metrics", response_class=Response, responses={200: {"content": {"text/plain": {}}}})
def metrics() -> Response:
    """Prometheus metrics."""
    return Response(exposition(), media_type=CONTENT_TYPE_LATEST)


def _ping(database: Database) -> None:
    with database.read() as connection:
        connection.exec_driver_sql("SELECT 1")
