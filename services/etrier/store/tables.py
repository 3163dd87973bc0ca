"""The tables. A change here needs a migration in `migrations/versions`.

What belongs to a revision is stored once, with the range of revisions in which it stands:
`since <= revision < until`. Rows that still stand have `until == OPEN`.
"""

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    ColumnElement,
    Double,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    UniqueConstraint,
    and_,
    bindparam,
)

OPEN = 2**31 - 1

metadata = MetaData()

keys = Table(
    "keys",
    metadata,
    Column("id", Text, primary_key=True),
    Column("digest", Text, nullable=False, unique=True),
    Column("firm", Text, nullable=False),
    Column("role", Text, nullable=False),
    Column("label", Text, nullable=False),
    Column("created", Text, nullable=False),
    Column("revoked", Text),
)

projects = Table(
    "projects",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("firm", Text, nullable=False),
    Column("name", Text, nullable=False),
    Column("head", Integer, nullable=False),  # the last sealed revision
    Column("serial", BigInteger, nullable=False),  # the next verdict's number
    UniqueConstraint("firm", "name"),
)

grants = Table(
    "grants",
    metadata,
    Column("auditor", Text, primary_key=True),  # a firm
    Column("firm", Text, primary_key=True),
    Column("project", Text, primary_key=True),
    Column("created", Text, nullable=False),
)

# Messages that wait for the rest of their revision.
inbox = Table(
    "inbox",
    metadata,
    Column("project", Integer, primary_key=True),
    Column("revision", Integer, primary_key=True),
    Column("slot", Text, primary_key=True),
    Column("parts", Integer),  # on intake's message: how many others the revision needs
    Column("full", Boolean),
    Column("data", LargeBinary, nullable=False),
)

revisions = Table(
    "revisions",
    metadata,
    Column("project", Integer, primary_key=True),
    Column("revision", Integer, primary_key=True),
    Column("data", LargeBinary, nullable=False),  # the signed seal, as compressed JSON
)

# Rule files and sheets, once each, whatever the number of projects that use them.
blobs = Table(
    "blobs",
    metadata,
    Column("hash", Text, primary_key=True),
    Column("data", LargeBinary, nullable=False),
)

# A book is a rulebook under one version of the engine. This lists its blobs.
books = Table(
    "books",
    metadata,
    Column("book", Text, primary_key=True),
    Column("name", Text, primary_key=True),  # a sheet's key; empty for the book's description
    Column("hash", Text, nullable=False),
)

# A part of a project: a piece of its model, one service's result for one element, or a finding.
entries = Table(
    "entries",
    metadata,
    Column("project", Integer, primary_key=True),
    Column("owner", Text, primary_key=True),
    Column("until", Integer, primary_key=True),
    Column("part", Text, primary_key=True),
    Column("since", Integer, nullable=False),
    Column("key", Text, nullable=False),
    Column("brief", LargeBinary),  # of a result: what can be known without opening it
    Column("data", LargeBinary, nullable=False),
    Index("entries_by_since", "project", "since"),
    Index("entries_by_part", "project", "part", "until"),
)

# The Merkle trees of each project's last revision.
nodes = Table(
    "nodes",
    metadata,
    Column("project", Integer, primary_key=True),
    Column("path", Text, primary_key=True),
    Column("data", LargeBinary, nullable=False),
)

# What the verdicts of one rule on one kind of element have in common.
checks = Table(
    "checks",
    metadata,
    Column("project", Integer, primary_key=True),
    Column("number", Integer, primary_key=True),
    Column("rule", Text, nullable=False),
    Column("clause", Text, nullable=False),
    Column("code", Text, nullable=False),
    Column("sheet", Text, nullable=False),
    Column("kind", Text, nullable=False),
)

# An index of the verdicts in `entries`, for paged queries.
verdicts = Table(
    "verdicts",
    metadata,
    Column("project", Integer, primary_key=True),
    Column("serial", BigInteger, primary_key=True),
    Column("since", Integer, nullable=False),
    Column("until", Integer, nullable=False),
    Column("check_number", Integer, nullable=False),
    Column("storey", Text),
    Column("rank", Double, nullable=False),
    Column("data", LargeBinary, nullable=False),
    Index("verdicts_by_rank", "project", "until", "rank", "serial", "since"),
    Index("verdicts_by_check", "project", "until", "check_number", "rank", "serial", "since"),
    Index(
        "verdicts_by_storey",
        "project",
        "until",
        "storey",
        "check_number",
        "rank",
        "serial",
        "since",
    ),
    sqlite_with_rowid=False,
)

waivers = Table(
    "waivers",
    metadata,
    Column("project", Integer, primary_key=True),
    Column("id", Text, primary_key=True),
    Column("element", Text, nullable=False),
    Column("rule", Text, nullable=False),
    Column("fingerprint", Text, nullable=False),
    Column("since", Integer, nullable=False),
    Column("until", Integer, nullable=False),  # the revision in which it lapsed
    Column("reason", Text, nullable=False),
    Column("author", Text, nullable=False),
    Column("firm", Text, nullable=False),
    Column("created", Text, nullable=False),
    Column("withdrawn", Text),
    Column("withdrawn_by", Text),
)


def standing(table: Table) -> ColumnElement[bool]:
    """The rows of the parameters `project` and `revision`."""
    revision = bindparam("revision", type_=Integer)
    return and_(
        table.c.project == bindparam("project"), table.c.until > revision, table.c.since <= revision
    )
