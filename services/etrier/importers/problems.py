"""Errors that name a file, a line and a column."""

from etrier.errors import InputError, refuse


def refuse_at(place: str, en: str, fr: str) -> InputError:
    return refuse(en, fr, file=place)
