"""The seismic coefficient method (震度法), which is a code rule: an earthquake is a static force on every weight.

A weight W is pushed sideways by kh·W and lightened by kv·W. An edition's factor on the earthquake multiplies the two
coefficients, so that it reaches inertia and earth pressure alike. The weight keeps its own factor.
"""

from xlgen.calc import Expr
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Combination


def horizontal_coefficient(code: Code) -> Expr:
    """Returns the design value of kh."""
    return code.combinations["earthquake"].effect(earthquake=code.lateral.seismic_coefficient)


def gravity_share(code: Code) -> Expr:
    """Returns 1 − kv: the share of a weight that still presses down in an earthquake."""
    return 1 - code.combinations["earthquake"].effect(earthquake=code.substructure.vertical_coefficient)


def lightened(code: Code, combination: Combination, weight: Expr) -> Expr:
    """Takes the vertical coefficient off a weight, or off what is proportional to one, if the earthquake acts."""
    return gravity_share(code) * weight if combination.has("earthquake") else weight
