"""The look of a cell, and the book's few styles."""

from typing import Any, Literal, NamedTuple

FONT = "ＭＳ ゴシック"
BLUE, YELLOW, GREEN, GREY, RED = "#DDEBFF", "#FFFFCC", "#DDF2DD", "#E7E7E7", "#FFC7CE"
AMBER, DIM = "#FFE8C2", "#999999"
INFERRED_SIGN = "*"


class Style(NamedTuple):
    size: int = 11
    bold: bool = False
    fill: str | None = None
    align: Literal["left", "center", "right"] = "left"
    boxed: bool = False
    wrap: bool = False
    middle: bool = False
    shrink: bool = False
    """The last defence against ### and clipping, since inputs can make any number long."""
    number_format: str = "General"
    locked: bool = True
    link: bool = False
    verdict: bool = False
    """It turns red unless it reads OK, or that its check does not apply."""
    italic: bool = False
    ruled: bool = False
    """A fine line under it leads the eye along its row."""

    def properties(self) -> dict[str, Any]:
        """As XlsxWriter takes them."""
        properties = {
            "font_size": self.size,
            "bold": self.bold,
            "align": self.align,
            "valign": "top" if self.wrap and not self.boxed and not self.middle else "vcenter",
            "border": int(self.boxed),
            "text_wrap": self.wrap,
            "shrink": self.shrink,
            "num_format": self.number_format + ("_ " if self.align == "right" and self.boxed else ""),
            "locked": self.locked,
        }
        if self.fill:
            properties["bg_color"] = self.fill
        if self.italic:
            properties["italic"] = True
        if self.ruled:
            properties |= {"bottom": 7, "bottom_color": DIM}
        if self.link:
            properties |= {"font_color": "#0B4FA8", "underline": 1}
        return properties


TEXT = Style()
FITTED = Style(shrink=True)
CENTRED = Style(align="center", shrink=True)
PARAGRAPH = Style(wrap=True)
SMALL = Style(size=9, shrink=True)
SMALL_PARAGRAPH = Style(size=9, wrap=True)
HEADINGS = {1: Style(14, bold=True, shrink=True), 2: Style(12, bold=True), 3: Style(11, bold=True)}
CAPTION = Style(size=10, align="center", shrink=True)

VALUE = Style(fill=YELLOW, align="right", shrink=True)
RESULT = VALUE._replace(fill=GREEN)
INPUT = Style(fill=BLUE, align="right", boxed=True, shrink=True, locked=False)
VERDICT = Style(bold=True, fill=GREEN, align="center", boxed=True, shrink=True, verdict=True)

TABLE_TEXT = Style(size=9, align="center", boxed=True, shrink=True)
TABLE_HEAD = Style(size=8, align="center", boxed=True, wrap=True)

GUIDE = Style(size=9, fill=GREY, wrap=True)
WORK_TEXT = Style(size=9, fill=GREY)
WORK_LABEL = Style(size=9, fill=GREY, shrink=True)
WORK_VALUE = Style(size=9, fill=GREY, align="right", shrink=True)


def inferred(style: Style) -> Style:
    """The sign is part of the number format, so the cell still holds the bare value."""
    return style._replace(italic=True, number_format=f'"{INFERRED_SIGN}"{style.number_format}')


def in_table(style: Style) -> Style:
    return style._replace(size=TABLE_TEXT.size, boxed=True)
