"""The shapes of answers, for the generated schemas. A later release may add fields."""

from typing import Any, Literal

import msgspec
from fastapi import Response
from pydantic import BaseModel, Field

from etrier.engine.packfile import Basis, Level, Status
from etrier.gateway.problems import MEDIA_TYPE

RevisionStatus = Literal["pass", "fail", "incomplete", "error", "pending"]
Counts = dict[Level, dict[Status, int]]
Object = dict[str, Any]


class Waiver(BaseModel):
    id: str
    element: str
    rule: str
    reason: str
    author: str
    firm: str
    created: str
    state: Literal["active", "lapsed", "withdrawn"]
    revision: int
    lapsed_in: int | None
    withdrawn: str | None
    withdrawn_by: str | None


class Verdict(BaseModel):
    element: str
    rule: str
    clause: str
    level: Level
    status: Status
    demand: float | None
    capacity: float | None
    unit: str
    utilisation: float | None
    combination: str | None
    title: str
    basis: Basis
    pack: str
    kind: str
    storey: str | None
    missing: list[str] = Field([], description="With `incomplete`: the fields to supply.")
    reason: str = ""
    waiver: Waiver | None = None


class Quantity(BaseModel):
    element: str
    name: str
    value: float | None
    unit: str
    title: str
    clause: str
    kind: str
    storey: str | None


class Report(BaseModel):
    project: str
    revision: int
    status: RevisionStatus
    summary: Counts
    engine: str
    packs: list[Object]
    verdicts: list[Verdict]
    quantities: list[Quantity]
    findings: list[Object]
    error: str = Field("", description="With the status `error`: what broke down.")


class Receipt(BaseModel):
    project: str
    revision: int | None = Field(description="Null if intake is late: send the event again.")
    status: RevisionStatus
    duplicate: bool


class Summary(BaseModel):
    project: str
    revision: int
    status: RevisionStatus
    summary: Counts
    event: dict[str, str]
    seal: str = Field(description="The hash of the revision's seal.")


class ProjectSummary(Summary):
    firm: str


class Projects(BaseModel):
    projects: list[ProjectSummary]


class Revisions(BaseModel):
    revisions: list[Summary]


class Page(BaseModel):
    project: str
    revision: int
    verdicts: list[Verdict]
    next: str | None = Field(description="The `cursor` of the next page.")
    total: int = Field(0, description="Only with `count=true`.")


class Waivers(BaseModel):
    waivers: list[Waiver]


class Problem(BaseModel):
    type: str
    title: str
    status: int
    detail: str
    problems: list[Object] = Field([], description="Each has a `path` and a `cause`.")


def named(schema: str) -> Object:
    return {"$ref": f"#/components/schemas/{schema}"}


def refusals(*statuses: int) -> dict[int | str, Object]:
    content = {MEDIA_TYPE: {"schema": named("Problem")}}
    return {status: {"content": content} for status in statuses}


def body(schema: Object, *media_types: str) -> Object:
    """Describes a body that a route reads itself, in order to stop at the size limit."""
    content = {media_type: {"schema": schema} for media_type in media_types}
    return {"requestBody": {"required": True, "content": content}}


def answer(content: object, status: int = 200) -> Response:
    return Response(msgspec.json.encode(content), status, media_type="application/json")
