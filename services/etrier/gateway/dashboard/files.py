"""The page and its scripts. They hold no firm's data, so they need no key."""

from pathlib import Path

from fastapi import APIRouter, Response

from etrier.gateway.problems import Problem

router = APIRouter()

_FILES = {path.name: path for path in (Path(__file__).parent / "static").iterdir()}
# Not guessed: on Windows the registry may call a script text/plain.
_TYPES = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
    ".svg": "image/svg+xml",
}
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "require-trusted-types-for 'script'; trusted-types mathml"
)


@router.get("/")
def page() -> Response:
    return static("index.html")


@router.get("/dashboard/static/{name}")
def static(name: str) -> Response:
    path = _FILES.get(name)
    if path is None or path.suffix not in _TYPES:
        raise Problem(404, "there is no such file")
    headers = {"Content-Security-Policy": _POLICY, "Referrer-Policy": "no-referrer"}
    return Response(path.read_bytes(), headers=headers, media_type=_TYPES[path.suffix])
