"""Lintels: the beams that couple two piers of a wall with openings."""

from typing import Literal

from etrier.model.bars import NO_BARS, Bars
from etrier.model.beam import Rib
from etrier.model.bracing import Bracing
from etrier.model.loading import LineLoaded


class Lintel(Rib, LineLoaded, Bracing):
    """`span` is the width of the opening, and `rests_on` names the piers."""

    kind: Literal["lintel"]
    diagonals: Bars = NO_BARS  # in each of the two diagonals
