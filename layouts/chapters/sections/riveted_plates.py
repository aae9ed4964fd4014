"""The geometry of a riveted section's plates and angles, by the parallel-axis theorem."""

from dataclasses import dataclass

from xlgen.calc import Cell, Expr, Steps, T, maximum, where
from xlgen.calc.units import CM2, CM4, MM


@dataclass(frozen=True)
class Angle:
    leg: Cell
    thickness: Expr
    area: Cell
    centroid: Cell
    """The distance from the back of either leg."""
    inertia: Cell

    @property
    def outstand(self) -> Expr:
        return self.leg / self.thickness


def equal_angle(steps: Steps, a: Cell, t: Expr) -> Angle:
    """Writes the properties of an angle with square corners, whose legs are `a` long and `t` thick."""
    area = steps.step("Aa", T("山形鋼1本の断面積", "Area of an angle"), t * (2 * a - t), CM2)
    label = T("山形鋼の図心距離", "Angle: back to centroid")
    centroid = steps.step("ca", label, (a**2 + a * t - t**2) / (2 * (2 * a - t)), MM, decimals=2)
    about_back = (t * a**3 + (a - t) * t**3) / 3
    label = T("山形鋼の断面二次モーメント", "Inertia of an angle")
    inertia = steps.step("Ia", label, about_back.to(CM4) - area * centroid**2, CM4, decimals=1)
    return Angle(a, t, area, centroid, inertia)


@dataclass(frozen=True)
class Plates:
    """A cover of b by tf, a web of h by tw, and an angle."""

    b: Cell
    tf: Expr
    h: Cell
    tw: Expr
    angle: Angle

    @property
    def half_depth(self) -> Expr:
        return self.h / 2 + self.tf

    @property
    def outstand_of_h(self) -> Expr:
        """A cover stands out from the rivets in the middle of the angle's leg."""
        cover = (self.b - self.angle.leg - self.tw) / (2 * self.tf)
        return where(self.tf > 0, maximum(self.angle.outstand, cover), self.angle.outstand)

    def inertia_about_middle(self, webs: Cell | int, covers: Cell | int) -> Expr:
        """Returns the moment of inertia about the x axis through the middle of the webs."""
        of_webs = webs * self.tw * self.h**3 / 12
        of_covers = covers * self.b * self.tf * (self.tf**2 / 12 + (self.h + self.tf) ** 2 / 4)
        return self._four_angles(self.h / 2 - self.angle.centroid) + (of_webs + of_covers)

    def inertia_y(self, webs: Cell | int, covers: Cell | int, heel: Cell) -> Expr:
        """`heel` is the distance from the y axis to the back of an angle."""
        of_covers = covers * self.tf * self.b**3 / 12
        of_webs = webs * self.h * self.tw * (self.tw**2 / 12 + (heel - self.tw / 2) ** 2)
        return self._four_angles(heel + self.angle.centroid) + (of_covers + of_webs)

    def _four_angles(self, distance: Expr) -> Expr:
        return 4 * (self.angle.inertia + self.angle.area * distance**2)
