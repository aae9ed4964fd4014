"""Results of one book as inputs of another, such as a bridge's reactions for its abutment."""

from xlgen.calc.document import Document
from xlgen.errors import InputError
from xlgen.inputs.checking import Inputs, shown
from xlgen.inputs.entries import Entry, Given
from xlgen.inputs.origins import inferred_keys


def is_handed_over(source: Document, target: Document) -> bool:
    """Otherwise the two describe one structure, and its inputs are carried."""
    return bool(target.takes) and not source.takes


def handed_over(inputs: Inputs, source: Document, target: Document) -> Given:
    """Only the name and the code values come with them: a key such as concrete_strength means another part there."""
    if source.offer is None:
        raise InputError(
            f"{source.name} has no reactions that {target.name} can take. Give {', '.join(target.takes)} yourself."
        )
    values, cells, place = source.evaluate(inputs), {cell.key: cell for cell in target.inputs}, f"From {source.name}"
    taken = {
        key: float(f"{values[source.offer.values[name].to(cells[key].unit)]:.6g}") for key, name in target.takes.items()
    }
    same_code = source.name.edition == target.name.edition
    kept = [key for key, cell in cells.items() if key == "bridge_name" or (same_code and cell.field.citation)]
    entries = [Entry(key, inputs[key], place) for key in kept if key in inputs]
    listed = ", ".join(f"{key} = {shown(value)} {cells[key].unit.symbol}".strip() for key, value in taken.items())
    notes = [
        f"{place}: {listed}.",
        source.offer.basis,
        f"The outline and the ground are the defaults of {target.name}.",
    ]
    if inferred_keys(inputs):
        notes.append(f"{source.name} is a re-designed bridge, so these reactions rest on inferred inputs.")
    return Given([*entries, *(Entry(key, value, place) for key, value in taken.items())], target.name, notes=notes)
