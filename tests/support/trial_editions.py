"""Editions that a plug-in could add. Their numbers are invented, and belong to no code.

R1 is H14 under another name. R2 has H14's loads, with partial factors and a resistance in shear of its own.
"""

from dataclasses import dataclass, replace

from xlgen.calc import Citation, T
from xlgen.editions import AddedEdition
from xlgen_layouts.codes import h14
from xlgen_layouts.codes.combinations import LOADS, SITUATIONS, PartialFactors
from xlgen_layouts.codes.steel_late import H14Steel
from xlgen_layouts.codes.values import Value, cited
from xlgen_layouts.reference import editions as solvers
from xlgen_layouts.reference.rules import combinations, steel_late

EDITIONS = (
    AddedEdition("R1", "xlgen_layouts.codes.h14:EDITION", "xlgen_layouts.reference.editions:H14", built_like="H14"),
    AddedEdition("R2", "trial_editions:FACTORED", "trial_editions:FACTORED_SOLVER", built_like="H14"),
)
LOAD_FACTORS = {f"load_factor_{load}": 1.05 for load in LOADS} | {"load_factor_live": 1.25, "load_factor_wind": 1.25}
_COMBINATION_FACTORS = {
    f"combination_factor_{situation}_{load}": 0.9 if situation != "main" and load in ("live", "temperature") else 1
    for situation, (_, loads) in SITUATIONS.items()
    for load in loads
}
_OTHERS = {
    "limit_factor_earthquake_steel": 1.2,
    "limit_factor_earthquake_concrete": 1.3,
    "shear_resistance_factor": 0.44,
}


class FactoredSteel(H14Steel):
    shear_resistance_factor = Value(T("せん断の抵抗係数", "Resistance factor in shear"))

    def shear(self, steel):
        return self.by_grade(steel, lambda grade: self.shear_resistance_factor * self.yield_stress(grade))

    def shear_limit(self, steps, steel):
        return steps.step("τud", T("せん断応力度の制限値", "Limit in shear"), self.shear(steel))

    def tension_limit(self, steps, steel):
        return steps.step("σtud", T("引張応力度の制限値", "Limit in tension"), self.tension(steel))


FACTORED = h14.EDITION.revised(
    T("試験用の部分係数法", "Partial factors, for a test"),
    PartialFactors,
    FactoredSteel,
    new_values=cited(Citation("assumption"), **LOAD_FACTORS, **_COMBINATION_FACTORS, **_OTHERS),
)


@dataclass(frozen=True)
class _FactoredGrade(steel_late._LocalBucklingGrade):
    @property
    def shear(self):
        return self.values["shear_resistance_factor"] * self.yield_stress


class _FactoredSolverSteel(steel_late.LocalBucklingSteel):
    def _grade(self, suffix):
        return _FactoredGrade(self.values, suffix)


FACTORED_SOLVER = replace(solvers.H14, steel=_FactoredSolverSteel, combination=combinations.PartialFactors)
