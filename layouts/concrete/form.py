"""What a concrete book's name settles."""

from dataclasses import dataclass

from xlgen.calc import T, Words
from xlgen.names import BookName
from xlgen_layouts.glossary import term

CLASS_NAMES = {
    "edge": T("外桁", "Edge girder", id="edge_girder"),
    "inner": T("内桁", "Inner girder", id="inner_girder"),
    "girder": T("主桁", "Girder", id="girder"),
    "strip": T("床版（幅 1 m）", "Strip of 1 m", id="strip_of_1_m"),
}
PLACES = {
    "support": T("支点", "Support", id="support"),
    "end": T("支点から h/2", "At h/2", id="at_h_2"),
    "quarter": T("支間の 1/4", "Quarter", id="quarter"),
    "debond": T("ld の位置（桁端の鋼材）", "At ld, end strands", id="at_ld_end_strands"),
    "bonded": T("ld（全数）", "ld, all strands", id="ld_all_strands"),
    "bend": T("折曲げ開始点", "First bend", id="first_bend"),
    "mid": T("支間中央", "Midspan", id="midspan"),
}
_SLAB_DIVISIONS = 12


@dataclass(frozen=True)
class Member:
    """A girder, or a strip of a slab bridge."""

    label: Words
    node: float
    """Where it stands on the plate."""
    design_class: str


@dataclass(frozen=True)
class Form:
    kind: str
    count: int
    """0 in a slab bridge."""

    @classmethod
    def of(cls, name: BookName) -> "Form":
        return cls(name.type.code, name.count or 0)

    @property
    def pretensioned(self) -> bool:
        return self.kind.startswith("JIS")

    @property
    def prestressed(self) -> bool:
        return not self.kind.startswith("RC")

    @property
    def has_deck_slab(self) -> bool:
        """T girders, with a slab that spans between them."""
        return self.kind in ("PCPOST", "RCTGD")

    @property
    def has_cross_beams(self) -> bool:
        return self.has_deck_slab or self.kind == "JISTX"

    @property
    def member(self) -> T:
        """What heads a column of members."""
        return term("main_girder") if self.count else T("着目する帯", "Strip", id="strip")

    @property
    def first_stage(self) -> T:
        return term("first_stage_concrete" if self.prestressed else "self_weight")

    @property
    def classes(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(member.design_class for member in self.members))

    @property
    def divisions(self) -> int:
        """T girders stand on nodes."""
        return self.count * (2 if self.count > 3 else 4) if self.has_deck_slab else _SLAB_DIVISIONS

    @property
    def members(self) -> list[Member]:
        """Of the left half."""
        if not self.count:
            return [
                Member(T("格点 ", "Node ", id="node ") + str(at), at, "strip") for at in range(self.divisions // 2 + 1)
            ]
        return [
            Member(f"G{at + 1}", (2 * at + 1) * self.divisions / (2 * self.count), self._class_of(at))
            for at in range((self.count + 1) // 2)
        ]

    @property
    def middle_place(self) -> str:
        """The section between the end and midspan."""
        return "debond" if self.pretensioned else "quarter" if self.prestressed else "bend"

    def _class_of(self, at: int) -> str:
        return ("inner" if at else "edge") if self.has_deck_slab else "girder"
