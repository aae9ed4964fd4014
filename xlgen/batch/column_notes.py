"""Telling the user which columns of a register were used, how, and which were not."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from xlgen.batch.bridge import Bridge
from xlgen.batch.published.fact_columns import FactColumns
from xlgen.batch.published.facts import Facts
from xlgen.batch.reading.body import listed
from xlgen.text import T

_USES = {
    "id": T("管理番号", "the id"),
    "book": T("ブック", "the book"),
    "name": T("橋名", "the name"),
    "type": T("形式。ブックを選ぶ", "the type, which picks the book"),
    "culvert": T("溝橋かどうか", "whether it is a culvert"),
    "year": T("架設年。示方書を選ぶ", "the year, which picks the edition"),
    "era": T("架設年の元号", "the era of the year"),
    "code": T("適用示方書。架設年に優先する", "the applied code, which outranks the year"),
    "class": T("橋の等級", "the class"),
    "length": T("橋長。径間に分け、桁端を引いて支間とする", "the length, which is split into spans, less their seats"),
    "span_count": T("径間数", "the number of spans"),
    "span": T("支間長", "the span"),
    "roadway": T("車道の幅員", "the roadway's width"),
    "width": T("幅員。全部を車道とする", "the width, all of it taken as roadway"),
    "total_width": T("全幅員。地覆を引いて車道とする", "the whole width, which less the curbs is the roadway"),
    "skew": T("斜角。小さければ注意を出す", "the skew, which is flagged if it is sharp"),
    "grade": T("健全度。集計にだけ使う", "the inspection grade, for the summary only"),
}
_USED = T("使った列 {}: {}。", "Used {}: {}.")
_NO_TYPE = T(
    "形式の列がないので、どの橋も評価できない。--columns で列を示すこと。",
    "No column gives the type, so no bridge can be rated. Name one with --columns.",
)
_NO_LENGTH = T(
    "橋長の列も支間長の列もない。--columns で列を示すこと。",
    "No column gives the length or the span. Name one with --columns.",
)
_UNUSED = T("使わずに転記した列: {}。", "Not used, and only passed through: {}.")
_FOR_DESIGN = T("--design を付ければ、次の列も使う: {}。", "With --design, these would be used: {}.")
_NEAR = T(
    "列 {} は入力ではないので、転記だけした。{} のことか。",
    "The column {} is no input, and only passes through. Did you mean {}?",
)
_UNREAD = T("{}が読めず、不明とした行: {}。", "The {} could not be read, and counts as unknown, in {}.")
_UNREAD_FACTS = {
    "year": T("架設年", "year"),
    "code": T("適用示方書", "applied code"),
    "class": T("等級", "class"),
    "skew": T("斜角", "skew"),
    "grade": T("健全度", "inspection grade"),
}


def on_facts(columns: FactColumns, inputs: Mapping[str, str], designs: bool) -> list[T]:
    """`inputs` are keys by their columns' titles. A register with a book column names its own, and needs no telling."""
    notes = [
        _USED.format(", ".join(column.title for column in columns[fact]), use)
        for fact, use in _USES.items()
        if columns.get(fact) and (designs or fact not in ("id", "book"))
    ]
    if designs:
        notes += [_USED.format(title, T("入力 ", "the input ") + key) for title, key in inputs.items()]
    if "book" not in columns:
        notes += [_NO_TYPE] * ("type" not in columns)
        notes += [_NO_LENGTH] * ("length" not in columns and "span" not in columns)
    return notes


def on_unused(titles: Sequence[str], for_design: Sequence[str], near: Mapping[str, str]) -> list[T]:
    notes = [_UNUSED.format(", ".join(titles))] * bool(titles)
    notes += [_FOR_DESIGN.format(", ".join(for_design))] * bool(for_design)
    return notes + [_NEAR.format(title, key) for title, key in near.items()]


def on_unread(rows: Iterable[tuple[Bridge, Facts]]) -> list[T]:
    places = defaultdict(list)
    for bridge, facts in rows:
        for fact in facts.unread:
            places[fact].append(bridge.place)
    return [_UNREAD.format(_UNREAD_FACTS[fact], listed(own)) for fact, own in places.items()]
