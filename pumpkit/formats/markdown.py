"""Documents as Markdown. Formulas are Unicode with <sup> and <sub>, which every renderer shows."""

import re

from pumpkit.base.document import Bullets, Document, Heading, Paragraph, Table, Verbatim, spans
from pumpkit.base.scripts import Script, formula_tokens
from pumpkit.base.words import printable


def _escaped(text: str) -> str:
    text = printable(text).replace("\n", " ").replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return re.sub(r"[\\`*_\[\]|#$~]", r"\\\g<0>", text)


def _formula(tokens: list[str | Script]) -> str:
    parts = []
    for token in tokens:
        if isinstance(token, str):
            parts.append(_escaped(token))
        else:
            tag = "sup" if token.mark == "^" else "sub"
            parts.append(f"<{tag}>{_formula(token.content).replace(' ', '')}</{tag}>")
    return "".join(parts)


def _inline(text: str) -> str:
    return "".join(_formula(formula_tokens(part)) if is_math else _escaped(part) for is_math, part in spans(text))


def to_markdown(document: Document) -> str:
    blocks = []
    for block in document:
        match block:
            case Heading(text):
                blocks.append(f"## {_inline(text)}")
            case Paragraph(text, lead):
                body = re.sub(r"^(\d*)([-+.)=])", r"\1\\\2", _inline(text))
                blocks.append(f"**{_inline(lead)}** {body}".rstrip() if lead else body)
            case Bullets(items):
                blocks.append("\n".join(f"- {_inline(item)}" for item in items))
            case Table(header, rows, changed):
                lines = [list(map(_inline, header)), ["---"] * len(header)]
                for r, row in enumerate(rows):
                    lines.append([f"**{_inline(c)}**" if (r, i) in changed else _inline(c) for i, c in enumerate(row)])
                blocks.append("\n".join(f"| {' | '.join(line)} |" for line in lines))
            case Verbatim(text):
                blocks.append("\n".join(f"    {line}" for line in printable(text).split("\n")))
    return "\n\n".join(blocks) + "\n"
