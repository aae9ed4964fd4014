"""A year as people write it: 1961, 1961-04-01, 昭和36年, S.36.4."""

import datetime
import re

from xlgen.inputs.cleaning import Unfit, plain

EARLIEST, LATEST = 1600, 2100
_ERAS = {
    ("明治", "明", "M"): range(1868, 1913),
    ("大正", "大", "T"): range(1912, 1927),
    ("昭和", "昭", "S"): range(1926, 1990),
    ("平成", "平", "H"): range(1989, 2020),
    ("令和", "令", "R"): range(2019, LATEST + 1),
}
_YEARS_OF = {name: years for names, years in _ERAS.items() for name in names}
_DIGITS = "〇一二三四五六七八九"
_MONTH, _DAY = r"(0?[1-9]|1[0-2])", r"(0?[1-9]|[12]\d|3[01])"
_AFTER_YEAR = rf"(年度?|\.0*|[年./-]{_MONTH}(月|[月./-]{_DAY}(日|T?\d\d?:\d\d(:\d\d)?)?)?)?"
_WESTERN = re.compile(rf"(?:西暦)?(?P<year>\d{{4}})({_AFTER_YEAR}|(0[1-9]|1[0-2])([0-3]\d)?)", re.ASCII)
_MONTH_NAME = r"(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[A-Z]*"
_YEAR_LAST = re.compile(rf"(?:(?:\d\d?[./-]){{1,2}}|(?:\d\d?[.-]?)?{_MONTH_NAME}[.-]?(?:\d\d?,?)?)(?P<year>\d{{4}})")
"""Whichever of the day and the month comes first, the year is the same."""
_JAPANESE = re.compile(rf"({'|'.join(_YEARS_OF)})\.?(\d\d?|元){_AFTER_YEAR}", re.ASCII)
_WITH_NO_ERA = re.compile(rf"(\d\d?|元){_AFTER_YEAR}", re.ASCII)
_BOTH_WAYS = re.compile(r"([^()]+)\(([^()]+)\)年?度?")
_DAY_ZERO = datetime.date(1899, 12, 30)


def year_of(value: object) -> int:
    """The year of the Western calendar. A fiscal year counts as the year in which it begins."""
    if isinstance(value, datetime.date):
        return _year_of_date(value)
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        raise Unfit("it is no year")
    text = re.sub(r"\s", "", plain(str(value))).upper()
    if both := _BOTH_WAYS.fullmatch(text):
        first, second = _year_of_text(both[1]), _year_of_text(both[2])
        if first != second:
            raise Unfit(f"it names both {first} and {second}")
        return first
    return _year_of_text(text)


def _year_of_date(date: datetime.date) -> int:
    serial = date.toordinal() - _DAY_ZERO.toordinal()
    if 1868 <= serial <= LATEST:
        raise Unfit(f"it may be the year {serial} in a cell that is formatted as a date")
    return date.year


def _year_of_text(text: str) -> int:
    text = re.sub(f"[{_DIGITS}十]+", _in_figures, text)
    if match := _JAPANESE.fullmatch(text):
        years, number = _YEARS_OF[match[1]], 1 if match[2] == "元" else int(match[2])
        if not 1 <= number <= len(years):
            raise Unfit(f"that era has no year {number}")
        return years[number - 1]
    if _WITH_NO_ERA.fullmatch(text):
        raise Unfit("its era is not told, so write it as 1961 or 昭和36年")
    match = _WESTERN.fullmatch(text) or _YEAR_LAST.fullmatch(text)
    if match and EARLIEST <= int(match["year"]) <= LATEST:
        return int(match["year"])
    raise Unfit("write it as 1961 or 昭和36年")


def _in_figures(numeral: re.Match[str]) -> str:
    """三十六 and 三六 are both 36."""
    figures = numeral[0].translate(str.maketrans(_DIGITS, "0123456789"))
    tens, has_ten, ones = figures.partition("十")
    return f"{tens or 1}{ones or 0}" if has_ten else figures
