"""Re-designing one bridge, and writing its book and its inputs."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from xlgen.building import Built, drafted_book
from xlgen.design.cures import diagnosis
from xlgen.design.inputs_file import refuse_to_lose_inputs, sealed_text
from xlgen.design.many import Design, design_many
from xlgen.design.request import Request, request_for
from xlgen.design.scheme import scheme_of
from xlgen.design.trials import book_of
from xlgen.documents import document_of
from xlgen.errors import InputError
from xlgen.files import write_whole
from xlgen.inputs.code_values import read_code_values
from xlgen.inputs.origins import marked
from xlgen.inputs.sources import FilePath, Source, read_source, require_use
from xlgen.inputs.toml_file import filled
from xlgen.output import DEFAULT_FOLDER, target_path
from xlgen.text import Lang, say


def design_book(
    name: str,
    inputs: Source = None,
    *,
    year: int | str | None = None,
    overrides: Mapping[str, object] | None = None,
    code_values: Iterable[FilePath] = (),
    lang: Lang | None = None,
    output: FilePath = DEFAULT_FOLDER,
    force: bool = False,
) -> Built:
    """Holds what is given, and infers the rest. `name` is a book's, or a bare type with a `year`.

    All the inputs are written beside the book, under its name with .toml.
    """
    source, codes = read_source(inputs), [read_code_values(Path(path)) for path in code_values]
    request = request_for(name, year, source, overrides or {}, codes)
    require_use(codes, [request.name])
    design = _designed(request)
    notes = [*request.notes, *(say(note, "en") for note in design.notes)]
    notes += [] if design.passes else diagnosis(design, request.given)

    doc, lang = document_of(design.name), lang or source.lang or "ja"
    path = target_path(Path(output), design.name.file_name())
    built, content = drafted_book(doc, design.inputs, lang, path, notes, force=force)
    beside = path.with_suffix(".toml")
    if not force:
        refuse_to_lose_inputs(beside, design.inputs.get("bridge_name"))
    write_whole(path, content)
    write_whole(beside, sealed_text(filled(doc, design.inputs, lang)).encode())
    return built


def _designed(request: Request) -> Design:
    name = request.name
    ((_, design),) = design_many(
        name.type, name.edition, None if request.count_is_free else name.count, [request.given]
    )
    if isinstance(design, str):
        likely = scheme_of(name).counts(book_of(document_of(name)).draft(request.given))[:1] if name.type.counts else []
        hint = "".join(f" Its likely count is that of {replace(name, count=n)}." for n in likely if n != name.count)
        raise InputError(f"No bridge of {name} fits what was given: {design}{hint}")
    return replace(design, inputs=marked(design.inputs, request.assumed))
