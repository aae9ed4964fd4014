"""The editions that the references know."""

from collections.abc import Callable

from xlgen_layouts.reference import s31
from xlgen_layouts.reference.code import Code, Inputs

_READERS: dict[str, Callable[[Inputs], Code]] = {"S31": s31.read_code}


def read_code(edition: str | None, inputs: Inputs) -> Code:
    if edition not in _READERS:
        raise ValueError(f"no reference for edition {edition}; there is one for {', '.join(_READERS)}")
    return _READERS[edition](inputs)
