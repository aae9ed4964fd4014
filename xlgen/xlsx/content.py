"""What a cell can hold."""

from dataclasses import dataclass

from xlgen.xlsx.address import Area


@dataclass(frozen=True)
class CellError:
    code: str

    def __str__(self) -> str:
        return self.code


@dataclass(frozen=True)
class Formula:
    text: str
    """Without the equals sign."""
    array: Area | None = None

    def __str__(self) -> str:
        return f"={self.text}"


CellValue = float | str | bool | CellError | None
Content = CellValue | Formula


def shown(content: Content, digits: int = 15) -> str:
    if isinstance(content, float):
        return f"{content + 0.0:.{digits}g}"
    return "" if content is None else str(content)


def same_value(a: Content, b: Content, relative: float = 1e-9, absolute: float = 1e-12) -> bool:
    if isinstance(a, float) and isinstance(b, float):
        return abs(a - b) <= max(relative * max(abs(a), abs(b)), absolute)
    return (a in (None, "") and b in (None, "")) or (type(a) is type(b) and a == b)
