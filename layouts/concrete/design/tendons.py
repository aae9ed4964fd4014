"""The main tendons of a prestressed girder."""

from dataclasses import dataclass
from functools import cache

from xlgen.design import Draft, Menu, Part
from xlgen_layouts.practice.period import period_of

OWN_CHECKS = "(?!slab_|transverse_|.*tendon_).*"
AMOUNTS = "tendon_count|effective_prestress"
MAIN_CHECKS = ".*_(mid|quarter|debond)_(service_bottom|ultimate)"


@dataclass(frozen=True)
class Tendon:
    """A wire, a strand or a cable: its area in mm², and its stresses in N/mm²."""

    area: float
    strength: float
    proof: float
    jacking: float

    def infer(self, draft: Draft) -> None:
        """A strength that is given scales the other stresses."""
        draft.infer(tendon_area=self.area, tendon_strength=period_of(draft.name).stress(self.strength))
        scale = draft["tendon_strength"] / self.strength
        draft.infer(tendon_yield=round(scale * self.proof), jacking_stress=round(scale * self.jacking))
        draft.keep(usual_jacking=draft["jacking_stress"])


@cache
def _jacking_stresses(usual: float) -> Menu:
    return Menu({"jacking_stress": round(usual * (1 - step / 50))} for step in range(15))


JACKING = Part(lambda draft: _jacking_stresses(draft.kept["usual_jacking"]), ".*tendon_.*")
"""Where the losses are small, the tendons are jacked less. More tendons would pass too, and overstate the strength."""
