"""Data validation and the prompt of an input cell."""

from typing import Any

from xlgen.calc.domains import MAX_TEXT_LENGTH, Choice, Number
from xlgen.calc.inputs import Input
from xlgen.text import Lang, T, say

_TITLE_LIMIT, _MESSAGE_LIMIT = 32, 255


def validation(cell: Input, lang: Lang) -> dict[str, Any]:
    domain = cell.field.domain
    rule: dict[str, Any] = {"validate": "length", "criteria": "<=", "value": MAX_TEXT_LENGTH}
    if isinstance(domain, Number):
        kind = "integer" if domain.whole else "decimal"
        rule = {"validate": kind, "criteria": "between", "minimum": domain.low, "maximum": domain.high}
    elif isinstance(domain, Choice):
        rule = {"validate": "list", "source": list(domain.options)}
    allowed = say(cell.allowed, lang)
    prompt = "\n".join(filter(None, [say(cell.label, lang), allowed, say(cell.field.hint, lang)]))
    return rule | {
        "ignore_blank": cell.field.optional,
        "input_title": cell.key[:_TITLE_LIMIT],
        "input_message": prompt[:_MESSAGE_LIMIT],
        "error_title": say(T("入力エラー", "Input error"), lang),
        "error_message": say(T("{}を入力してください。", "Enter {}."), lang).format(allowed),
    }
