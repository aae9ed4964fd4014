"""What a re-designed bridge's book shows: the notice over the verdict, and a mark on each blue cell.

Every bridge's book has these cells. Without a record they are blank, and stand where the page has a gap anyway.
"""

from collections.abc import Mapping

from xlgen.calc.expr import Cell, Const, Expr, Op
from xlgen.calc.functions import BLANK, is_blank, joined, total, where
from xlgen.calc.origin import MARKS, Origin, Tally
from xlgen.text import T, line_count
from xlgen.xlsx import styles
from xlgen.xlsx.grid import GUIDE_COLUMN, PAGE_COLUMNS, Strip, room

_GIVEN, _INFERRED = T("入力値", "given"), T("推定値", "inferred")
ESTIMATE = T(
    "与えられていない断面は、図面や実測によらず推定した。"
    "結果は、この橋が建設当時の示方書を満たし、かつ劣化していないと仮定した場合の、最小限の断面に対する推定である。",
    "The sections that were not given are inferred, not taken from drawings or a survey. The result is an estimate of "
    "the least that was built, if the bridge met its code and has not decayed. ",
)
NO_EVIDENCE = T(
    "当時の示方書による OK は、そうなるように断面を選んだ結果であり、安全の根拠にはならない。",
    "An OK under its own edition holds by construction, and is no evidence of safety.",
)
_BEFORE_COUNT = T("【復元設計】入力 {} 個のうち ", "RE-DESIGNED ({} inputs, ")
_AFTER_COUNT = T(" 個は推定値である。", " of them inferred). ")
_ALL_TYPED_OVER = T(
    "【復元設計】推定値はすべて入力値に置き換えられた。", "RE-DESIGNED: every inferred input has since been typed over."
)
_GUIDE = T(
    "推定値は、別の値を入力すると入力値に変わる。同じ値の入力はマクロなしでは検知できないので、"
    "確認できた値は、右の作業欄の「推定した値」を消す（シートの保護を解除する）か、xlgen build の --set で与える。",
    "Typing another value turns an inferred one to given. Typing the same value cannot be seen without macros: clear "
    "its record in the working area (unprotect the sheet), or give it with xlgen build --set.",
)
_LEGEND = T(
    "{}斜体は推定値（復元設計による）、無印は入力値", "{}Italic: inferred by re-design. Unmarked: given"
).format(styles.INFERRED_SIGN)
NOTICE_STYLE = styles.Style(size=10, bold=True, fill=styles.AMBER, boxed=True, wrap=True)
_LEGEND_COLUMN = 15
_MARK_WIDTH = 3
_BOLD_ALLOWANCE = 6
"""Characters of a line, since bold type runs wider in some programs."""


def notice(tally: Tally, copy: str = "") -> Strip:
    """One row, which opens to hold the text."""
    strip, wide = Strip(), PAGE_COLUMNS - 1
    longest = _BEFORE_COUNT.format("000") + "000" + _AFTER_COUNT + ESTIMATE + NO_EVIDENCE
    rows = line_count(longest, room(wide, NOTICE_STYLE.size) - _BOLD_ALLOWANCE)
    text = _if_recorded(tally, where(tally.inferred > 0, _counted(tally), _ALL_TYPED_OVER))
    strip.put(1, text, NOTICE_STYLE, wide, id=f"{MARKS}notice:{copy or 'summary'}").opens = rows
    if not copy:
        strip.put(GUIDE_COLUMN, _if_recorded(tally, _GUIDE), styles.GUIDE, id=f"{MARKS}notice:guide")
    strip.spare = rows - 1
    strip.next_row()
    return strip


def add_legend(heading: Strip, tally: Tally) -> None:
    """To the right of the heading of the inputs."""
    text, wide = _if_recorded(tally, _LEGEND), PAGE_COLUMNS - _LEGEND_COLUMN
    heading.put(_LEGEND_COLUMN, text, styles.SMALL._replace(align="right"), wide, id=f"{MARKS}legend:inputs").row = 0


def mark_line(strip: Strip, column: int, origin: Origin, tally: Tally) -> None:
    given = where(is_blank(origin.value), BLANK, _if_recorded(tally, _GIVEN))
    word = where(origin.flag.equals(1), _INFERRED, given)
    strip.put(column, word, styles.SMALL, _MARK_WIDTH, id=f"{origin.flag.id}:word")


def mark_table(strip: Strip, origins: Mapping[Cell, Origin]) -> None:
    """Its cells have no room for a word, so they bear only the sign, and the legend is repeated under it."""
    flags = []
    for item in strip.items:
        if isinstance(item.content, Cell) and item.content in origins:
            item.signed_by = origins[item.content].flag
            flags.append(item.signed_by)
    if flags:
        text = where(total(*flags) > 0, _LEGEND, BLANK)
        strip.put(1, text, styles.SMALL._replace(size=7), PAGE_COLUMNS - 1, id=f"{flags[0].id}:legend")
        strip.next_row()
        strip.ends_in_gap = True


def _counted(tally: Tally) -> Expr:
    """Excel allows no text of over 255 characters in a formula, so the sentences stay apart."""
    count = joined(_BEFORE_COUNT.format(str(tally.input_count)), tally.inferred, _AFTER_COUNT)
    return Op("&", (count, Const(ESTIMATE), Const(NO_EVIDENCE)))


def _if_recorded(tally: Tally, text: Expr | T) -> Expr:
    return where(tally.recorded > 0, text, BLANK)
