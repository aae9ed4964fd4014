"""The blue cells of sheet 0."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from xlgen.calc.aliases import Aliases
from xlgen.calc.citation import Citation
from xlgen.calc.confirmation import Confirmation
from xlgen.calc.domains import Choice, Domain, FreeText, InputValue, Number
from xlgen.calc.expr import Cell, Expr, quoted
from xlgen.calc.functions import SCIENTIFIC, all_of, any_of, is_blank, is_given, where
from xlgen.calc.graph import Rule
from xlgen.calc.origin import Origin
from xlgen.calc.units import MM, ONE, Unit
from xlgen.errors import LayoutError
from xlgen.text import T, Words, of

Default = InputValue | Sequence[InputValue]


@dataclass(frozen=True)
class Field:
    """An input as a layout declares it."""

    key: str
    label: Words
    symbol: str
    domain: Domain
    unit: Unit = ONE
    default: InputValue = None
    hint: Words = ""
    optional: bool = False
    citation: Citation | None = None
    context: str = ""
    """Another book takes over the value only if its input of this key has the same context."""
    absent_at_zero: bool = False
    """At 0 the bridge does not have it, as with a footway or corrosion, and the page does without it."""
    meanings: Mapping[str | int, Words] = field(default_factory=dict, hash=False)
    """Of a choice: what the page says in place of each option, such as a class's name for its number."""


class Input(Cell):
    __slots__ = ("default", "field")
    key: str

    def __init__(self, field: Field, key: str, label: Words, default: InputValue) -> None:
        super().__init__(key, field.symbol, label, None, field.unit)
        self.field, self.key, self.default = field, key, default
        self.absent_at_zero = field.absent_at_zero
        self.signed = isinstance(field.domain, Number) and field.domain.low < 0
        measured = isinstance(field.domain, Number) and not field.domain.whole
        if not measured or field.unit is MM or field.citation:
            self.decimals = None
        if isinstance(default, float) and 0 < abs(default) < 1e-4:  # programs write such a number in different ways
            self.decimals = SCIENTIFIC
        if not self.allows(default):
            raise LayoutError(f"the default of {key}, {default!r}, is not {self.allowed.en}: give one that is")

    def allows(self, value: InputValue) -> bool:
        return self.field.optional if value is None else self.field.domain.allows(value)

    @property
    def may_be_blank(self) -> bool:
        return self.field.optional

    @property
    def allowed(self) -> T:
        wording = self.field.domain.wording(self.unit.symbol or "")
        return wording + T("（空欄可）", ", or blank") if self.field.optional else wording

    @property
    def fault(self) -> Expr:
        """1 when the cell holds what it may not, else 0."""
        fault = self.field.domain.fault(self)
        return where(is_blank(self), 0, fault) if self.field.optional else fault

    @property
    def holds_text(self) -> bool:
        domain = self.field.domain
        return isinstance(domain, FreeText) or (isinstance(domain, Choice) and isinstance(domain.options[0], str))


def meanings_of(cell: Expr) -> Mapping[str | int, Words]:
    """Of a choice, or of a copy of one. It is empty for anything else."""
    source = quoted(cell) if isinstance(cell, Cell) else None
    return source.field.meanings if isinstance(source, Input) else {}


@dataclass
class InputTable:
    head: Words
    fields: Sequence[Field]
    rows: list[tuple[Words, list[Input]]]
    keys: list[str]
    """What the guide says of each row's keys."""
    list_keys: Sequence[str] = ()
    """Of its columns, if they are lists."""
    least: int | None = None
    """If the lists may stop short, the rows that they must have."""


@dataclass
class InputGroup:
    title: Words
    items: list[Input | InputTable | T] = field(default_factory=list)
    """Lines, tables and notes."""


class InputSheet:
    """Collects the inputs that a layout declares. `defaults` replace the fields' own, by key."""

    def __init__(self, defaults: Mapping[str, Default], inferable: bool = False) -> None:
        self._defaults, self._inferable = defaults, inferable
        self._ranks: dict[Words, list[int]] = {}
        self.groups: list[InputGroup] = []
        self.code_groups: list[InputGroup] = []
        self.confirmations: dict[Input, Confirmation] = {}
        self.origins: dict[Cell, Origin] = {}
        """Of each input that may be inferred: in a bridge's book, all but the code values and free text."""
        self.keyed: dict[str, Input | list[Input]] = {}
        self.aliases = Aliases()
        """Of the inputs, the lists and their items. They are known once the document is closed."""
        self.rules: list[Rule] = []
        """That lists which may stop short have no gap."""

    def __iter__(self) -> Iterator[Input]:
        for entry in self.keyed.values():
            yield from entry if isinstance(entry, list) else [entry]

    @property
    def defaults(self) -> dict[str, InputValue]:
        return {cell.key: cell.default for cell in self}

    @property
    def records(self) -> dict[Cell, float | None]:
        """The cells that record confirmations and origins, with their defaults. They are given like inputs."""
        confirmed = {cell: value for item in self.confirmations.values() for cell, value in item.defaults.items()}
        return confirmed | {origin.record: None for origin in self.origins.values()}

    @property
    def short_lists(self) -> list[InputTable]:
        """The tables whose lists may stop before their last row."""
        items = (item for group in self.groups for item in group.items)
        return [item for item in items if isinstance(item, InputTable) and item.least is not None]

    def group(self, title: Words) -> None:
        self.groups.append(InputGroup(title))

    def note(self, text: T) -> None:
        self._append(text)

    def add(self, field: Field) -> Input:
        cell = self._single(field, field.key, field.label)
        self._append(cell)
        return cell

    def add_code_value(self, subject: Words, field: Field, rank: int = 0) -> Input:
        """A subject's values stand in the order of their ranks, whichever a chapter uses first."""
        group = next((group for group in self.code_groups if group.title == subject), None)
        if group is None:
            self.code_groups.append(group := InputGroup(subject))
        cell, ranks = self._single(field, field.key, field.label), self._ranks.setdefault(subject, [])
        group.items.insert(sum(other <= rank for other in ranks), cell)
        ranks.append(rank)
        if field.citation is None or not isinstance(cell.default, int | float):
            raise LayoutError(f"the code value {field.key} needs a citation, and a number as its default")
        self.confirmations[cell] = Confirmation(cell, field.citation, cell.default)
        return cell

    def table(self, head: Words, rows: Mapping[str, Words], fields: Sequence[Field]) -> list[list[Input]]:
        """A row for each named part. Each cell has a key of its own: the row's, then the field's."""
        cells = [[self._single(f, f"{key}_{f.key}", of(name, f.label)) for f in fields] for key, name in rows.items()]
        keys = [f"{key}_…" for key in rows]
        self._append(InputTable(head, fields, list(zip(rows.values(), cells, strict=True)), keys))
        return cells

    def lists(
        self, head: Words, prefix: str, rows: Sequence[Words], fields: Sequence[Field], least: int | None = None
    ) -> list[list[Input]]:
        """A row for each numbered item. Each column is one list, with one key.

        With `least`, the lists may stop after that many rows. A gap, or a row given in part, is then refused.
        """
        if least is not None and (fields[0].optional or not 0 <= least <= len(rows)):
            raise LayoutError(
                f"the list {fields[0].key} needs a `least` from 0 to {len(rows)}, and a first field that is required"
            )
        list_keys = [f"{prefix}_{field.key}" if prefix else field.key for field in fields]
        columns = [self._list(field, key, rows, least) for field, key in zip(fields, list_keys, strict=True)]
        cells = [list(row) for row in zip(*columns, strict=True)]
        stem = f"{prefix}_…" if prefix else " ".join(list_keys)
        keys = [f"{stem}_{number}" for number in range(1, len(rows) + 1)]
        table = InputTable(head, fields, list(zip(rows, cells, strict=True)), keys, list_keys, least)
        self._append(table)
        self.rules += _filled_from_the_top(table)
        return cells

    def _append(self, item: Input | InputTable | T) -> None:
        if not self.groups:
            named = f"the input {item.key}" if isinstance(item, Input) else "a note or a table of inputs"
            raise LayoutError(f"{named} has no heading to stand under: call inputs.group(title) first")
        self.groups[-1].items.append(item)

    def _single(self, field: Field, key: str, label: Words) -> Input:
        default = self._defaults.get(key, field.default)
        if not isinstance(default, int | float | str | None):
            raise LayoutError(f"the default of {key} is {default!r}, but must be one value: a list needs inputs.lists")
        cell = Input(field, key, label, default)
        self._register(key, cell)
        return cell

    def _list(self, field: Field, key: str, rows: Sequence[Words], least: int | None) -> list[Input]:
        needed = len(rows) if least is None else least
        defaults = self._defaults.get(key, [field.default] * needed)
        if isinstance(defaults, str) or not isinstance(defaults, Sequence) or len(defaults) > len(rows):
            raise LayoutError(f"the default of {key} is {defaults!r}, but must be a list for its {len(rows)} rows")
        optional = replace(field, optional=True)
        cells = [
            Input(field if number <= needed else optional, f"{key}_{number}", of(name, field.label), default)
            for number, (name, default) in enumerate(zip_longest(rows, defaults), start=1)
        ]
        self._register(key, cells)
        return cells

    def _register(self, key: str, entry: Input | list[Input]) -> None:
        if key in self.keyed:
            raise LayoutError(f"two inputs have the key {key}: rename one, or use the first in both places")
        self.keyed[key] = entry
        for cell in entry if isinstance(entry, list) else [entry]:
            if self._inferable and not cell.field.citation and not isinstance(cell.field.domain, FreeText):
                self.origins[cell] = Origin(cell)


def _filled_from_the_top(table: InputTable) -> Iterator[Rule]:
    if table.least is None:
        return
    for index, (name, cells) in enumerate(table.rows[table.least :], start=table.least):
        is_used = any_of(*map(is_given, cells))
        title = of(table.head, name)
        if index > table.least:
            message = T("{} の前の行が空欄です。上から詰めて入力してください", "{} follows a blank row: leave no gap")
            yield Rule(where(is_used, is_given(table.rows[index - 1][1][0]), 1), message.format(title))
        if len(cells) > 1:
            needed = (is_given(cell) for cell, own in zip(cells, table.fields, strict=True) if not own.optional)
            message = T("{} の行に空欄があります", "{} is given only in part")
            yield Rule(where(is_used, all_of(*needed), 1), message.format(title))
