"""A row's facts as inputs of its book. What the register does not say outright is assumed, with a note."""

from xlgen.batch.bridge import Bridge, NotRated
from xlgen.batch.columns import Column, inputs_of
from xlgen.batch.published.choosing import Choice, cell_for, class_in
from xlgen.batch.published.facts import Facts
from xlgen.batch.published.glossary import glossary, input_for, is_span
from xlgen.batch.published.spans import spans_of
from xlgen.calc.inputs import Input
from xlgen.calc.rounding import general
from xlgen.design.limits import limits_of
from xlgen.inputs.checking import shown
from xlgen.inputs.cleaning import Unfit
from xlgen.names import BookName
from xlgen.text import Lang, T

_AS_ROADWAY = T("幅員 {} m を車道の幅員とした。", "Its width of {} m is taken as the roadway.")
_LESS_SIDES = T(
    "幅員 {} m から両側の {} m を引いて車道の幅員とした。", "Its width of {} m, less {} m each side, is the roadway."
)
_WIDEST = T(
    "ブックの上限を超えるので、車道の幅員 {} m で計算した。",
    "That is wider than the book takes, so it is rated on {} m.",
)
_NO_WIDTH = T(
    "幅員が不明なので、車道の幅員 {} m と仮定した。", "Its width is unknown, so the roadway is taken as {} m."
)
_NARROW = T(
    "車道の幅員 {} m にはトラックが載らない。歩道橋と思われる。",
    "a roadway of {} m is too narrow for a truck. It is probably a footbridge.",
)
_NO_SUCH_CLASS = T("等級 {} は {} にないので、不明とした。", "The class {} is none of {}, so it counts as unknown.")
_SKEWED = T(
    "注意: 斜角 {}° の斜橋を直橋として計算した。鈍角部の応力は大きくなる。",
    "Warning: it is skewed at {}°, but rated as square. Its obtuse corners carry more.",
)


def give_name(bridge: Bridge, choice: Choice) -> None:
    if bridge.name and (cell := cell_for("name", choice.inputs)) is not None:
        _give(bridge, cell, bridge.name)


def give_greatest_span(bridge: Bridge, book: BookName, facts: Facts) -> None:
    """For a row that is not designed. Without it, a column such as 最大支間長 would leave the default span to pass."""
    if input_for("span") in bridge.given or not (facts.span or facts.faults):
        return
    if (cell := cell_for("span", inputs_of(book))) is not None:
        for cause, column in facts.faults:
            bridge.refuse(cause, column)
        _give(bridge, cell, facts.span)


def _give(bridge: Bridge, cell: Input, value: object) -> None:
    try:
        bridge.given |= Column([cell]).read(value)
    except Unfit as error:
        bridge.refuse(f"{error}.")


def give_class(bridge: Bridge, choice: Choice, facts: Facts, lang: Lang) -> None:
    """An unknown one is left to the design, which takes the lightest."""
    if facts.bridge_class is None:
        return
    if (found := class_in(choice.inputs, facts.bridge_class)) is None:
        bridge.note(lang, _NO_SUCH_CLASS.format(shown(facts.bridge_class), choice.edition))
        facts.unread.append("class")
    else:
        bridge.given[input_for("class")] = found


def give_width(bridge: Bridge, choice: Choice, facts: Facts, lang: Lang) -> None:
    if (key := input_for("roadway")) in bridge.given:
        return
    narrowest, widest = choice.limits[key]
    kind = choice.serving.kind
    widest = min(widest, limits_of(kind, kind.editions[-1])[key][1])  # so that it can be carried over to the newest

    def value_of(part: str) -> float:
        cell = cell_for(part, choice.inputs)
        value = bridge.given.get(cell.key, cell.default) if cell is not None else 0
        assert isinstance(value, int | float)
        return value

    if facts.roadway is not None:
        roadway, side = facts.roadway, 0.0
    elif (width := facts.width or facts.total_width) is not None:
        side = value_of("footway") + (0 if facts.width else value_of("curb"))
        roadway = round(width - 2 * side, 4)
        bridge.note(lang, (_LESS_SIDES if side else _AS_ROADWAY).format(general(width), general(side)))
    else:
        bridge.assumed[key] = value_of("roadway")
        bridge.note(lang, _NO_WIDTH.format(general(value_of("roadway"))))
        return
    if roadway < narrowest:
        raise NotRated(_NARROW.format(general(roadway)))
    if roadway > widest:
        bridge.note(lang, _WIDEST.format(general(widest)))
    (bridge.assumed if side or roadway > widest else bridge.given)[key] = min(roadway, widest)


def give_spans(bridge: Bridge, choice: Choice, facts: Facts, lang: Lang) -> None:
    """The book's own columns, such as those of a continuous girder's spans, outrank the length."""
    many = input_for("spans")
    if any(is_span(key) for key in bridge.given):
        return
    named = choice.inputs.keyed.get(many) if choice.count else None
    spans = spans_of(choice.serving, choice.edition, facts, len(named) if isinstance(named, list) else None)
    if spans.in_book > 1:
        bridge.assumed |= {f"{many}_{number}": spans.span for number in range(1, spans.in_book + 1)}
    else:
        (bridge.given if facts.span else bridge.assumed)[input_for("span")] = spans.span
    bridge.span_count = spans.count
    bridge.note(lang, *spans.notes)


def give_skew(bridge: Bridge, choice: Choice) -> None:
    cell = cell_for("skew", choice.inputs)
    if cell is not None and bridge.skew is not None and cell.allows(bridge.skew):
        bridge.given[cell.key] = bridge.skew


def flag_skew(bridge: Bridge, lang: Lang) -> None:
    """Unless its book has taken it."""
    if bridge.skew is not None and bridge.skew < glossary()["rules"]["least_skew"]:
        bridge.ignores_skew = input_for("skew") not in bridge.given
    if bridge.ignores_skew:
        bridge.note(lang, _SKEWED.format(general(bridge.skew or 0)))
