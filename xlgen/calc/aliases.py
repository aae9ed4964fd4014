"""Former keys, which go on working after an input, a result or a check has been renamed."""

from collections.abc import Container, Iterable, Mapping
from typing import Any

from xlgen.errors import LayoutError


class Aliases(dict[str, str]):
    """Today's key, by each former one."""

    def declare(self, former: str, key: str, in_use: Container[str]) -> None:
        if former in in_use or self.get(former, key) != key:
            raise LayoutError(f"{former} cannot be a former key of {key}, since it already names something else")
        self[former] = key

    def current(self, name: str) -> str:
        """Of a key, or of a record such as KEY:inferred."""
        key, colon, record = name.partition(":")
        return self.get(key, key) + colon + record

    def spellings(self, key: str) -> list[str]:
        """Today's key, and then its former ones."""
        return [key, *(former for former, own in self.items() if own == key)]


class ByKey(dict[str, Any]):
    """It lists today's keys, and reads and writes by the former ones too."""

    aliases = Aliases()

    @classmethod
    def of(cls, items: Mapping[str, Any] | Iterable[tuple[str, Any]], aliases: Aliases) -> dict[str, Any]:
        if not aliases:
            return dict(items)
        found = cls(items)
        found.aliases = aliases
        return found

    def __getitem__(self, key: str) -> Any:
        return super().__getitem__(self.aliases.get(key, key))

    def __setitem__(self, key: str, value: Any) -> None:
        super().__setitem__(self.aliases.get(key, key), value)

    def __delitem__(self, key: str) -> None:
        super().__delitem__(self.aliases.get(key, key))

    def __contains__(self, key: object) -> bool:
        return super().__contains__(self.aliases.get(key, key) if isinstance(key, str) else key)

    def __or__(self, changes: Mapping[str, Any]) -> dict[str, Any]:  # type: ignore[override]
        changed = self.copy()
        changed.update(changes)
        return changed

    def __ior__(self, changes: Mapping[str, Any]) -> "ByKey":  # type: ignore[override]
        self.update(changes)
        return self

    def copy(self) -> dict[str, Any]:
        return ByKey.of(self, self.aliases)

    def get(self, key: str, default: Any = None) -> Any:
        return super().get(self.aliases.get(key, key), default)

    def pop(self, key: str, *default: Any) -> Any:
        return super().pop(self.aliases.get(key, key), *default)

    def update(self, *changes: Any, **more: Any) -> None:
        for key, value in dict(*changes, **more).items():
            self[key] = value
