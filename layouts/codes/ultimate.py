"""The ultimate load and the stress block, for prestressed and reinforced concrete."""

from xlgen.calc import Cell, Expr, T, maximum, minimum
from xlgen_layouts.codes.values import Rules, Value


class UltimateRules(Rules):
    subject = T("終局荷重作用時", "Ultimate load")

    ultimate_dead_factor = Value(T("終局荷重の死荷重の係数", "Ultimate load: factor on dead load"))
    ultimate_live_factor = Value(T("終局荷重の活荷重の係数", "Ultimate load: factor on live load"))
    ultimate_total_factor = Value(T("終局荷重の全荷重の係数", "Ultimate load: factor on both together"))
    block_stress_factor = Value(T("応力ブロックの応力度と σck の比", "Stress block: stress over σck"))
    block_depth_factor = Value(T("応力ブロックの高さと中立軸の比", "Stress block: depth over the axis's"), "β")
    crushing_strain = Value(T("コンクリートの終局ひずみ", "Crushing strain of concrete"), "εcu")

    @property
    def covers_reinforced(self) -> bool:
        """The editions that factor the live load apart ask it of reinforced girders too."""
        return self.knows("ultimate_live_factor")

    def ultimate_load(self, dead: Cell, live: Cell) -> Expr:
        together = self.ultimate_total_factor * (dead + live)
        if not self.knows("ultimate_live_factor"):
            return together
        return maximum(self.ultimate_dead_factor * dead + self.ultimate_live_factor * live, together)

    def ultimate_live_load(self, capacity: Cell, dead: Cell) -> Expr:
        """The live moment at which the ultimate load reaches the capacity."""
        together = capacity / self.ultimate_total_factor - dead
        if not self.knows("ultimate_live_factor"):
            return together
        return minimum((capacity - self.ultimate_dead_factor * dead) / self.ultimate_live_factor, together)
