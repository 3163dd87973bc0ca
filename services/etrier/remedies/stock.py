"""What a site can order and fix. These are habits of the trade; the packs decide what passes."""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

DIAMETERS = (6, 8, 10, 12, 14, 16, 20, 25, 32)
PITCHES = (8, 10, 12, 15, 18, 20, 25, 30)  # cm
LINK_DIAMETERS = (6, 8, 10, 12)
LINK_PITCHES = (5, 6, 7, *PITCHES)  # in end zones
BLOCKS = (12, 16, 20, 25, 30)  # cm, the depths of hollow blocks
FULLEST = 0.04  # of a web or a column, in bars; more leaves no room for laps and a vibrator
WIDEST_PITCH = 0.33  # m, between counted bars


class Bundle(NamedTuple):
    notation: str
    area: float  # cm2, or cm2/m for a mesh
    layers: int = 1


def sizes(least: int, most: int) -> list[int]:
    return [size for size in DIAMETERS if least <= size <= most]


def area(count: float, diameter: float) -> float:
    return count * math.pi * diameter**2 / 400


def bundle(mark: str, *groups: tuple[int, int], layers: int = 1) -> Bundle:
    notation = "+".join(f"{count}{mark}{size}" for count, size in groups)
    return Bundle(notation, sum(area(*group) for group in groups), layers)


def alike(mark: str, counts: Sequence[int], diameters: Sequence[int]) -> list[Bundle]:
    return [bundle(mark, group) for group in product(counts, diameters)]


def face_bars(mark: str, counts: Sequence[int], diameters: Sequence[int]) -> Iterator[Bundle]:
    """Symmetric sets of one size or two neighbouring sizes, the larger in the corners."""
    yield from alike(mark, counts, diameters)
    for count, (rank, size) in product(counts, enumerate(diameters)):
        yield bundle(mark, (2 * count, size), layers=2)
        for smaller in diameters[max(rank - 2, 0) : rank] if 3 <= count <= 5 else ():
            yield bundle(mark, (2, size), (count - 2, smaller))
        if rank:
            smaller = diameters[rank - 1]
            yield bundle(mark, (count, size), (count, smaller), layers=2)
            if count >= 5:
                yield bundle(mark, (count - 2, size), (2, smaller))


def meshes(mark: str, diameters: Sequence[int]) -> list[Bundle]:
    return [
        Bundle(f"{mark}{size} e={pitch}", area(100 / pitch, size))
        for size, pitch in product(diameters, PITCHES)
    ]


def centimetres(metres: float) -> str:
    return f"{round(metres * 100, 2):g} cm"
