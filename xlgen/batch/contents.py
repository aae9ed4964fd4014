"""A register once it has been read."""

from collections import defaultdict
from dataclasses import dataclass, field

from xlgen.batch.bridge import Bridge
from xlgen.names import BookName, BookType
from xlgen.text import Words


@dataclass(frozen=True)
class Order:
    """What some bridges are to be designed as."""

    kind: BookType
    edition: str
    count: int | None
    """None leaves it to each one's design."""

    @property
    def usual_name(self) -> BookName:
        return BookName(self.kind, self.count or self.kind.usual_count, self.edition)


@dataclass
class Register:
    bridges: list[Bridge] = field(default_factory=list)
    books: dict[BookName, list[Bridge]] = field(default_factory=lambda: defaultdict(list))
    """Those that are rated as they are."""
    orders: dict[Order, list[Bridge]] = field(default_factory=lambda: defaultdict(list))
    """Those that are designed first."""
    other_columns: list[str] = field(default_factory=list)
    notes: list[Words] = field(default_factory=list)
    is_designed: bool = False
    is_filled_in: bool = False
    """It is a folder of books, in which a default cannot be told from a value that was typed."""
