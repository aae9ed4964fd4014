import datetime

import pytest

from xlgen.inputs.cleaning import Unfit
from xlgen.inputs.years import year_of

WRITTEN = {
    1961: [
        *(1961, 1961.0, "1961.0", "１９６１", "1961年", "1961年度", "1961年4月1日", "1961/4/1", "1961.4", "19610401"),
        *("01/04/1961", "1.4.1961", "1 April 1961", "Apr 1, 1961", "01-Apr-1961"),
        *("1961-04-01 00:00:00", datetime.date(1961, 4, 1), datetime.datetime(1961, 4, 1)),
        *("昭和36年", "昭36", "S36", "s 36", "S.36.4", "Ｓ３６．４．１", "㍼36年", "昭和三十六年", "昭和36年(1961年)"),
    ],
    1912: ["明治45年", "大正元年"],
    1926: ["T15", "昭和元年"],
    1935: ["昭和十年"],
    1989: ["平成元年", "S64", "H1.3"],
    2020: ["R2", "令和2年度", "㋿2年"],
}


@pytest.mark.parametrize(("value", "year"), [(value, year) for year, values in WRITTEN.items() for value in values])
def test_a_year_is_read_however_it_is_written(value, year):
    assert year_of(value) == year


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ("36年度", "its era is not told"),
        (36, "its era is not told"),
        ("S65", "no year 65"),
        ("昭和36年(1962)", "both 1961 and 1962"),
        (datetime.date(1905, 5, 14), "the year 1961"),
        *((value, "write it as") for value in ("不明", "", 9999, 22372, "1961-1963", "1960年代", float("nan"))),
        *((value, "no year") for value in (None, True)),
    ],
)
def test_what_is_not_plainly_a_year_is_refused(value, cause):
    with pytest.raises(Unfit, match=cause):
        year_of(value)
