"""Dead letters, and the failure that each one makes of its revision."""

import msgspec
from nats.aio.msg import Msg

from etrier.bus import subjects
from etrier.bus.link import Link
from etrier.bus.messages import Failure, Ticket
from etrier.bus.shell import label_ticket
from etrier.bus.wire import DeadLetter, Delivery


class _Addressed(msgspec.Struct):
    ticket: Ticket


async def bury(link: Link, service: str, message: Msg, reason: str) -> Failure | None:
    """Record a dead letter. Return the failure of its revision, if the message names one."""
    try:
        ticket = msgspec.msgpack.decode(message.data, type=_Addressed).ticket
    except (msgspec.DecodeError, UnicodeError):
        await link.bury("_", "_", DeadLetter(service, reason))
        return None
    return await condemn(link, service, ticket, reason)


async def condemn(link: Link, service: str, ticket: Ticket, reason: str) -> Failure:
    """The letter comes first: whoever sees the error can count on the next event to check all."""
    label_ticket(ticket)
    letter = DeadLetter(service, reason, ticket.origin.id, ticket.revision)
    await link.bury(ticket.firm, ticket.project, letter)
    return Failure(ticket, service, reason)


async def fail(link: Link, failure: Failure) -> None:
    """Tell the aggregator."""
    ticket = failure.ticket
    delivery = Delivery(ticket, [await link.pack([failure])])
    await link.send_all([(subjects.results(ticket.firm, ticket.project), delivery)])
