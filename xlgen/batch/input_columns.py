"""Reading the columns that give inputs of the rows' books."""

from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import replace

from xlgen.batch.bridge import Bridge
from xlgen.batch.columns import Column, Vocabulary, columns_for, inputs_of, require_clear_comma
from xlgen.batch.reading.cells import Cells, Formatted, is_unknown
from xlgen.batch.reading.headings import Heading, name_and_unit
from xlgen.batch.tables import Table
from xlgen.errors import InputError
from xlgen.inputs.checking import Inputs
from xlgen.inputs.cleaning import Unfit
from xlgen.names import BookName
from xlgen.text import Lang, T

_UNKNOWN = T("列 {} の「{}」は空欄とした。", "{} is {}, which counts as blank.")
_NOT_ITS_OWN = T("列 {} は {} の入力にないので、使っていない。", "{} is not used, since {} has no such input.")
_STRANGE_SUFFIX = T(
    "列 {} の表示形式にある「{}」は単位と読めないので、数値だけを使った。",
    "The column {} shows {} after its numbers. That is no unit that xlgen knows, so only the number is used.",
)


class InputColumns:
    def __init__(self, table: Table, books: Iterable[BookName], free: Iterable[int], keys: Mapping[int, str]) -> None:
        """`free` are the columns that may hold inputs. `keys` are those that --columns gives to some of them."""
        self._table, self._headings = table, table.header.headings
        self._words = {name: Vocabulary(inputs_of(name)) for name in books}
        self.columns: dict[int, dict[BookName, Column]] = {}
        self.notes: list[T] = []
        for at in free:
            heading = _headed(self._headings[at], keys[at]) if at in keys else self._headings[at]
            readings = (columns_for(reading, self._words) for reading in heading.readings if reading)
            if found := next(filter(None, readings), None):
                self.columns[at] = found
            elif at in keys and self._words:
                hint = f" Did you mean {near}?" if (near := self._nearest(keys[at])) else ""
                raise InputError(f"--columns: {keys[at]} is neither a fact, such as length, nor an input.{hint}")

    def near(self, at: int) -> str | None:
        """The key that a column was perhaps meant for."""
        return self._nearest(self._headings[at].label)

    def _nearest(self, label: str) -> str | None:
        return next(filter(None, (own.near(label) for own in self._words.values())), None)

    def repeated(self) -> list[str]:
        """The labels that head several columns of inputs."""
        labels = [(self._headings[at].group, self._headings[at].label.casefold()) for at in self.columns]
        return [self._headings[at].label for at, own in zip(self.columns, labels, strict=True) if labels.count(own) > 1]

    def read(
        self, name: BookName, rows: Sequence[tuple[Bridge, Cells]], taken: Container[int], strict: bool, lang: Lang
    ) -> None:
        """`taken` are read elsewhere. Unless `strict`, a value that only other books take is passed over."""
        for at in (at for at in self.columns if at not in taken):
            column, title = self.columns[at].get(name), self._headings[at].title
            known: dict[object, Inputs | str] = {}  # registers repeat their values
            for bridge, cells in rows:
                if (value := cells[at]) is None:
                    continue
                if is_unknown(value) and not (column and column.holds_free_text):
                    bridge.note(lang, _UNKNOWN.format(title, str(value)))
                    continue
                if column is None and not strict:
                    bridge.note(lang, _NOT_ITS_OWN.format(title, name.type.code))
                    continue
                if (mark := (value, type(value))) not in known:
                    known[mark] = self._inputs(name, column, value, title)
                if isinstance(found := known[mark], str):
                    bridge.refuse(found, title)
                elif _clash(name, bridge.given, found):
                    bridge.refuse(f"{next(iter(found))} is given in another column too.", title)
                else:
                    bridge.given |= found

    def _inputs(self, name: BookName, column: Column | None, value: object, title: str) -> Inputs | str:
        """Or why there are none."""
        if column is None:
            return f"{name} has no such input, though another book here has. Leave it blank."
        if isinstance(value, Formatted) and value.has_strange_suffix and not column.holds_free_text:
            self.notes.append(_STRANGE_SUFFIX.format(title, value.suffix))
        try:
            if self._table.comma_is_doubtful and column.holds_a_number:
                require_clear_comma(value)
            return column.read(value)
        except Unfit as error:
            return f"{error}."


def _clash(name: BookName, given: Inputs, found: Inputs) -> bool:
    """An input that has been renamed may stand under both of its keys, if they agree."""
    twice = given.keys() & found.keys()
    return any(given[key] != found[key] or key not in inputs_of(name).aliases.values() for key in twice)


def _headed(heading: Heading, key: str) -> Heading:
    unit = name_and_unit(heading.label)[1]
    return replace(heading, label=f"{key}({unit})" if unit else key, group="")
