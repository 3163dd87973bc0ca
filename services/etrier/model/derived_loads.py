"""What the loads service works out for rules and later services to read. None is unknown."""

from typing import Annotated

from etrier.model.fields import Name, Part, SignedForce, SignedMoment, Supply
from etrier.model.forces import Position
from etrier.model.loading import ServiceMoments

_Force = Annotated[SignedForce | None, Supply("loads")]
_Moment = Annotated[SignedMoment | None, Supply("loads")]


class Effects(Part):
    """Unfactored effects at one section of a span, with the imposed load placed at its worst."""

    position: Position
    M_g: _Moment = None
    M_q: _Moment = None
    V_g: _Force = None
    V_q: _Force = None


class StoreyLoad(Part):
    id: Name
    g: _Force = None
    q: _Force = None


class LoadsOutput(Part):
    # Unfactored, at the foot of a column, a wall or one metre of parapet, or on top of a
    # foundation. G and Q are raised for continuity, and Q is reduced with the number of storeys.
    G: _Force = None
    Q: _Force = None
    # The same by statics alone, with neither increase nor reduction: for when weight helps.
    G_static: _Force = None
    Q_static: _Force = None
    effects: tuple[Effects, ...] = ()  # of a span: left, span, right
    moments: Annotated[ServiceMoments | None, Supply("moments")] = None
    storeys: tuple[StoreyLoad, ...] = ()  # of the building, bottom up
