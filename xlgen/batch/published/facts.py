"""What one row of a register says of its bridge."""

import datetime
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from xlgen.batch.columns import require_clear_comma
from xlgen.batch.published.fact_columns import GRADES, LENGTHS, FactColumn, FactColumns
from xlgen.batch.reading.cells import Cells, Formatted, as_quantity, as_text, is_unknown
from xlgen.calc.units import M
from xlgen.inputs.checking import shown
from xlgen.inputs.cleaning import Unfit, folded, number_in, plain
from xlgen.inputs.years import year_of
from xlgen.text import T

_NEEDED = (*LENGTHS, "span_count")
"""If one of these cannot be read, the row is bad. Any other then counts as unknown."""
_LONGEST = 9_999
"""In m. A row of nines stands for an unknown value in some registers."""
_YES = frozenset(["○", "〇", "◯", "●", "◎", "✓", "✔", "レ", "有", "あり", "該当", "1", "yes", "true"])
_NO = frozenset(["×", "✕", "無", "なし", "非該当", "0", "no", "false"])
_ERA = r"大正|昭和|平成|令和|(?<![A-Z])[TSHR大昭平]"
_A_YEAR = re.compile(rf"(?:{_ERA})[ .]?(?:\d\d?(?!\d)|元)|(?<!\d)(?:19|20)\d\d(?!\d)")
_ANGLE = re.compile(r"[左右LR]? ?(\d{1,3}(?:\.\d+)?) ?(?:(?:°|度|DEG) ?(?:(\d\d?) ?['′分].*)?)?")
_UNREAD = T("列 {} の {} は読めないので、不明とした。", "{} is {}, which cannot be read{}. It counts as unknown.")


@dataclass(slots=True)
class Facts:
    """Lengths are in m. None is unknown."""

    type: tuple[str, ...] = ()
    """The texts of the columns that give it."""
    year: int | None = None
    code: int | None = None
    """The year of the applied code."""
    bridge_class: object = None
    """As it is written, since its meaning depends on the edition."""
    length: float | None = None
    span: float | None = None
    span_count: int | None = None
    roadway: float | None = None
    width: float | None = None
    """Between the curbs."""
    total_width: float | None = None
    skew: float | None = None
    """In degrees. 90 is square."""
    grade: int | None = None
    faults: list[tuple[str, str]] = field(default_factory=list)
    """Each cause, with its column."""
    unread: list[str] = field(default_factory=list)
    """The facts that count as unknown because they could not be read."""
    notes: list[T] = field(default_factory=list)


class FactReader:
    def __init__(self, columns: FactColumns, comma_is_doubtful: bool) -> None:
        self._columns, self._comma_is_doubtful = columns, comma_is_doubtful
        self._readers: dict[str, Callable[[Any, FactColumn], object]] = {
            **dict.fromkeys(LENGTHS, self._length),
            "span_count": _count,
            "year": _year,
            "code": _code_year,
            "skew": _skew,
            "grade": _grade,
        }
        self._known: dict[tuple[int, object, type], object] = {}  # registers repeat their values

    def read(self, cells: Cells) -> Facts:
        facts = Facts(type=self._type(cells), bridge_class=self._class(cells))
        for fact in (fact for fact in self._readers if fact in self._columns):
            filled = self._filled(fact, cells)
            if fact == "grade":
                filled = _marked(filled)
            for column, value in filled.items():
                found = self._value(fact, column, self._with_era(value, cells) if fact == "year" else value)
                if isinstance(found, Unfit):
                    _report(facts, fact, column.title, value, found)
                elif found is None:
                    continue
                else:
                    setattr(facts, fact, found)
                break
        return facts

    def _filled(self, fact: str, cells: Cells) -> dict[FactColumn, object]:
        values = {column: cells[column.at] for column in self._columns.get(fact, ())}
        return {column: value for column, value in values.items() if value is not None and not is_unknown(value)}

    def _value(self, fact: str, column: FactColumn, value: object) -> object:
        if (key := (column.at, value, type(value))) not in self._known:
            try:
                self._known[key] = self._readers[fact](value, column)
            except Unfit as error:
                self._known[key] = error
        return self._known[key]

    def _type(self, cells: Cells) -> tuple[str, ...]:
        texts = [as_text(value) for value in self._filled("type", cells).values()]
        for column, value in self._filled("culvert", cells).items():
            if folded(as_text(value)) not in _NO:
                texts.append("culvert" if folded(as_text(value)) in _YES else f"{column.title} {as_text(value)}")
        return tuple(texts)

    def _class(self, cells: Cells) -> object:
        written = next(iter(self._filled("class", cells).values()), None)
        return str(written) if isinstance(written, Formatted) else written

    def _with_era(self, year: object, cells: Cells) -> object:
        era = next(iter(self._filled("era", cells).values()), None)
        is_in_an_era = re.fullmatch(r"(\d\d?|元)\D*", plain(as_text(year)))
        return f"{as_text(era)}{as_text(year)}" if era and is_in_an_era else year

    def _length(self, value: object, column: FactColumn) -> float | None:
        """Registers write 0 for what they do not know."""
        number, unit = as_quantity(value), column.unit
        if isinstance(number, str):
            if self._comma_is_doubtful:
                require_clear_comma(number)
            number, unit = number_in(plain(number), unit, "LWB")
        if type(number) not in (int, float) or (unit and unit.dimension != M.dimension):
            raise Unfit("give one number, in m")
        assert isinstance(number, int | float)
        if not 0 <= (metres := round(number * (unit or M).factor_to(M), 4)) < _LONGEST:
            raise Unfit(f"it must be from 0 to {_LONGEST:,} m")
        return metres or None


def _report(facts: Facts, fact: str, title: str, value: object, error: Unfit) -> None:
    if fact in _NEEDED:
        facts.faults.append((f"{shown(value)} is no {fact.replace('_', ' ')}{error.reason}.", title))
    else:
        facts.notes.append(_UNREAD.format(title, shown(value), error.reason))
        facts.unread.append(fact)


def _marked(filled: dict[FactColumn, object]) -> dict[FactColumn, object]:
    """Marks in the columns of several grades are one value that cannot be read."""
    filled = {column: v for column, v in filled.items() if not (column.grade and folded(as_text(v)) in _NO)}
    marked = [column for column in filled if column.grade]
    return {marked[0]: " and ".join(column.title for column in marked)} if len(marked) > 1 else filled


def _count(value: object, _: FactColumn) -> int | None:
    match = re.fullmatch(r"(\d{1,3})(\.0*)? ?(径間|連|spans?)?", plain(as_text(value)))
    if match is None:
        raise Unfit("give a whole number")
    return int(match[1]) or None


def _year(value: object, _: FactColumn) -> int:
    return year_of(str(value) if isinstance(value, Formatted) else value)


def _code_year(value: object, _: FactColumn) -> int:
    if isinstance(value, datetime.date):
        return year_of(value)
    years = {year_of(found) for found in _A_YEAR.findall(plain(as_text(value)).upper())}
    if len(years) != 1:
        raise Unfit("it must name one year, as in 昭和39年 or H8")
    return years.pop()


def _skew(value: object, _: FactColumn) -> float:
    """The acute angle between the axis and the line of bearings. No bridge has 0, so that too stands for square."""
    text = plain(as_text(value)).upper()
    if text in ("直橋", "直", "直角"):
        return 90
    match = _ANGLE.fullmatch(text)
    if match is None or (angle := float(match[1]) + int(match[2] or 0) / 60) >= 180:
        raise Unfit("give one angle, in degrees")
    return round(min(angle, 180 - angle), 1) or 90


def _grade(value: object, column: FactColumn) -> int:
    text = plain(as_text(value)).lower()
    named = re.fullmatch(r"(?:区分|判定)?(i{1,3}|iv|[1-4])(?:\.0)?(?:[ (:_].*|\D+段階|健全)?", text)
    grade = GRADES[named[1]] if named else None
    if column.grade and (text in _YES or grade == column.grade):
        return column.grade
    if grade is None or column.grade:
        raise Unfit("give one grade, from Ⅰ to Ⅳ")
    return grade
