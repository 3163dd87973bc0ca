"""Logs go to stderr: JSON lines for a collector, or plain text on a terminal."""

import logging
import os
import sys
from typing import Any

import structlog


def configure(service: str) -> None:
    def name_service(_logger: Any, _method: str, line: Any) -> Any:
        line["service"] = service
        return line

    terminal = sys.stderr.isatty()
    wanted = os.environ.get("ETRIER_LOG_LEVEL", "info").upper()
    level = logging.getLevelNamesMapping().get(wanted, logging.INFO)
    processors: list[Any] = [
        structlog.contextvars.merge_contextvars,
        structlog.processors.add_log_level,
        name_service,
        structlog.processors.TimeStamper(fmt="iso"),
        structlog.processors.format_exc_info,
        structlog.dev.ConsoleRenderer(colors=False)
        if terminal
        else structlog.processors.JSONRenderer(),
    ]
    structlog.configure(
        processors=processors,
        wrapper_class=structlog.make_filtering_bound_logger(level),
        logger_factory=structlog.WriteLoggerFactory(sys.stderr),
    )
    # The libraries' warnings take the same form.
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(
        structlog.stdlib.ProcessorFormatter(
            foreign_pre_chain=processors[:-1],
            processors=[structlog.stdlib.ProcessorFormatter.remove_processors_meta, processors[-1]],
        )
    )
    logging.basicConfig(handlers=[handler], level=max(level, logging.WARNING), force=True)
