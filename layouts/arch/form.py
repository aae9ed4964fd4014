"""What tells the arch forms apart."""

from dataclasses import dataclass
from typing import Literal

from xlgen.calc import T

NAMES = {
    "rib": T("アーチリブ", "Rib", id="rib"),
    "rib_end": T("アーチリブ端部", "Rib's end", id="rib_s_end"),
    "tie": T("タイ", "Tie", id="tie"),
    "hanger": T("吊材", "Hanger", id="hanger"),
    "post": T("支柱", "Post", id="post"),
    "girder": T("補剛桁", "Girder", id="girder"),
    "side_girder": T("側径間の桁", "Side girder", id="side_girder"),
}
ALLOWABLE_MOMENT = T("許容曲げモーメント", "allowable moment")
DEAD, LIVE = T("死荷重", "Dead", id="dead"), T("活荷重（衝撃を含む）", "Live, with impact")
END_STATIONS = 3
"""The first ones lie in the rib's end section."""


@dataclass(frozen=True)
class Form:
    rib_bends: bool
    has_girder: bool
    thrust_into: Literal["abutments", "tie", "girder"]
    vertical: Literal["hanger", "post"]
    ends: Literal["hinged", "fixed", "continuous"] = "hinged"

    @property
    def is_restrained(self) -> bool:
        return self.ends != "hinged"

    @property
    def members(self) -> list[str]:
        """Those of a box or an H under axial force."""
        return ["rib", "rib_end", *["tie"] * (self.thrust_into == "tie"), self.vertical]

    @property
    def beams(self) -> list[str]:
        return ["girder"] * self.has_girder + ["side_girder"] * (self.ends == "continuous")


FORMS = {
    "ARC2T": Form(True, False, "abutments", "hanger"),
    "ARC2D": Form(True, False, "abutments", "post"),
    "ARCTD": Form(True, False, "tie", "hanger"),
    "ARCLG": Form(False, True, "girder", "hanger"),
    "ARCLS": Form(True, True, "girder", "hanger"),
    "ARCDG": Form(False, True, "abutments", "post"),
    "ARCDS": Form(True, True, "abutments", "post"),
    "ARCFX": Form(True, False, "abutments", "post", "fixed"),
    "ARCBL": Form(True, False, "abutments", "hanger", "continuous"),
}
