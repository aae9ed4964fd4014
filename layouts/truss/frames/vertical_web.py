"""The members of a truss with verticals, and where a section cuts each. The direction of the diagonals settles both.

Nodes are numbered from the left in panels: L0, L1, U1, L2, U2 and so on.
"""

from abc import abstractmethod
from typing import NamedTuple

from xlgen_layouts.truss.frame import Member
from xlgen_layouts.truss.frames.pattern import Pattern


class _Ends(NamedTuple):
    """The numbers of the two nodes of a diagonal."""

    foot: int
    top: int


class WebWithVerticals(Pattern):
    numbers_per_panel = 1
    panels_per_count = 2

    @property
    def _middle(self) -> int:
        """The number of the nodes at midspan."""
        return self.panels // 2

    @classmethod
    @abstractmethod
    def rises(cls, panel: int) -> bool:
        """Tells whether the diagonal of a panel of the left half, counted from 1, rises towards midspan."""

    @classmethod
    def members(cls, count: int) -> list[Member]:
        panels = range(1, count + 1)
        return [
            *(Member("upper", p - 1, f"U{p - 1}-U{p}", 2, takes_tension=False) for p in panels[1:]),
            *(Member("lower", p, f"L{p - 1}-L{p}", 2, takes_compression=False) for p in panels),
            *(Member("diagonal", p, "-".join(cls._diagonal_nodes(p)), 2, takes_tension=p > 1) for p in panels),
            *(cls._vertical(node, count) for node in panels),
        ]

    @classmethod
    def _vertical(cls, node: int, middle: int) -> Member:
        diagonals = cls._diagonals_at_foot(node, middle)
        copies = 1 if node == middle else 2
        name = f"L{node}-U{node}"
        return Member("vertical", node, name, copies, takes_compression=len(diagonals) == 1, is_hanger=not diagonals)

    @classmethod
    def _diagonal_nodes(cls, panel: int) -> list[str]:
        return [f"L{panel - 1}", f"U{panel}"] if cls.rises(panel) else [f"U{panel - 1}", f"L{panel}"]

    @classmethod
    def _diagonals_at_foot(cls, node: int, middle: int) -> list[int]:
        """Returns the panels whose diagonals meet at a lower node. The one past midspan mirrors the one before it."""
        from_left = not cls.rises(node)
        from_right = from_left if node == middle else cls.rises(node + 1)
        return [panel for panel, meets in ((node, from_left), (node + 1, from_right)) if meets]

    def upper_numbers(self) -> range:
        return range(1, self._middle + 1)

    def web_chains(self) -> list[list[str]]:
        chains = []
        for panel in range(1, self._middle + 1):
            diagonal = self._diagonal_nodes(panel)
            mirror = [f"{name[0]}{self.panels - int(name[1:])}" for name in diagonal]
            chains += [diagonal, mirror]
        return chains + [[f"L{node}", f"U{node}"] for node in range(1, self.panels)]

    def cut_panel(self, member: Member) -> int:
        if member.is_chord:
            return self._moment_centre(member)
        is_cut_to_right = member.kind == "vertical" and member.takes_compression and not self.rises(member.number)
        return member.number + 1 if is_cut_to_right else member.number

    def has_triangular_line(self, member: Member) -> bool:
        """A line that is cut in the end panel has no corner at the support's end of that panel."""
        return not member.reverses or self.cut_panel(member) == 1

    def _moment_centre(self, chord: Member) -> int:
        """It is the node where the other two members that the section cuts meet."""
        if chord.kind == "lower":
            return self._ends(chord.number).top
        return self._ends(chord.number + 1).foot

    def _ends(self, panel: int) -> _Ends:
        return _Ends(foot=panel - 1, top=panel) if self.rises(panel) else _Ends(foot=panel, top=panel - 1)
