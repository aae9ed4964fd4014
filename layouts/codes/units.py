"""The units in which an edition is written."""

from dataclasses import dataclass
from typing import Literal

from xlgen.calc import units as u
from xlgen.calc.units import Unit

Quantity = Literal["force", "moment", "slab_moment", "line_load", "pressure", "unit_weight", "stress", "stiffness"]


@dataclass(frozen=True)
class Units:
    force: Unit
    moment: Unit
    slab_moment: Unit
    line_load: Unit
    pressure: Unit
    unit_weight: Unit
    stress: Unit
    stiffness: Unit
    tf: float
    """One tf in this force unit, rounded as the codes round it. It scales the defaults and ranges of inputs."""


GRAVITATIONAL = Units(
    force=u.TF,
    moment=u.TF_M,
    slab_moment=u.TF_M_PER_M,
    line_load=u.TF_PER_M,
    pressure=u.TF_PER_M2,
    unit_weight=u.TF_PER_M3,
    stress=u.KGF_PER_CM2,
    stiffness=u.TF_M2,
    tf=1,
)
SI = Units(
    force=u.KN,
    moment=u.KN_M,
    slab_moment=u.KN_M_PER_M,
    line_load=u.KN_PER_M,
    pressure=u.KN_PER_M2,
    unit_weight=u.KN_PER_M3,
    stress=u.N_PER_MM2,
    stiffness=u.KN_M2,
    tf=10,
)
