"""Unicode, ASCII and LaTeX spellings, reduced to one. Each character remembers the column it came from."""

import re
import unicodedata
from collections.abc import Callable

from pumpkit.base.errors import LimitError, NotationError
from pumpkit.base.limits import MAX_INPUT_CHARACTERS
from pumpkit.base.scripts import SUBSCRIPTS, SUPERSCRIPTS
from pumpkit.base.words import printable

QUOTED = r"""'[^']+'|"[^"]+"|⟨[^⟨⟩]+⟩"""


def _table(spellings: dict[str, str]) -> dict[str, str]:
    return {spelling: meaning for meaning, many in spellings.items() for spelling in many.split()}


_COMMANDS = _table(
    {
        "≥": "geq ge geqslant geqq", "≤": "leq le leqslant leqq", ">": "gt", "<": "lt", "≠": "neq ne", "∈": "in",
        "∉": "notin", "|": "mid vert lvert rvert |", "∤": "nmid", ":": "colon", "ε": "epsilon varepsilon eps",
        "λ": "lambda Lambda", "∅": "emptyset varnothing empty", "Σ": "Sigma sum", "∪": "cup bigcup", "∩": "cap",
        "-": "setminus backslash", "·": "cdot circ times", "*": "ast star", "…": "dots ldots cdots dotsc",
        "≡": "equiv", " mod ": "mod bmod", "gcd": "gcd", "min": "min", "max": "max", " and ": "land wedge",
        " or ": "lor vee", " not ": "neg lnot", "⇒": "Rightarrow implies to rightarrow Longrightarrow",
        "⇔": "iff Leftrightarrow", "⟨": "langle", "⟩": "rangle", "⌊": "lfloor", "⌋": "rfloor", "⌈": "lceil",
        "⌉": "rceil", "{": "{ lbrace", "}": "} rbrace", "#": "# sharp", "'$'": "$", "%": "%", "&": "&", "ℕ": "N",
        "ℤ": "Z", "∃": "exists", "∀": "forall", "α": "alpha", "β": "beta", "γ": "gamma", "ω": "omega", "l": "ell",
        "σ": "sigma", " ": ", ; : > quad qquad \\ ( ) [ ] space enspace thinspace",
        "": "! left right middle big Big bigl bigr Bigl Bigr bigm bigg Bigg displaystyle rm tt it bf",
    }
) | {" ": " "}  # fmt: skip
_WRAPPERS = "text textrm textit texttt textbf textsf textnormal mbox hbox mathrm mathit mathtt mathbf mathsf mathcal "
_WRAPPERS += "operatorname emph"
_WITH_ARGUMENT = dict.fromkeys(_WRAPPERS.split(), ("", "")) | {
    "overline": ("complement(", ")"),
    "bar": ("complement(", ")"),
    "pmod": ("(mod ", ")"),
    "set": ("{", "}"),
    "abs": ("|", "|"),
    "frac": ("((", ")/"),
}
_CHARACTERS = {
    character: meaning
    for meaning, many in {
        "-": "−–—‐‑‒∖", "*": "∗⋆★", "·": "∘⋅•◦×∙", "|": "∣│ǀ", "≥": "≧⩾", "≤": "≦⩽", "ε": "ϵɛ", "λ": "Λ", "∅": "Ø⌀",
        "Σ": "∑Ʃ", "∈": "∊", "∪": "⋃", "∩": "⋂", "…": "⋯", "'": "‘’", '"': "“”", "⟨": "〈〈", "⟩": "〉〉", "^": "ˆ",
        " and ": "∧", " or ": "∨", " not ": "¬", "⇒": "→⟹", "⇔": "↔⟺", "l": "ℓ", ":": "∶",
        "": "\u200b\u200c\u200d\u2060\u2061\u2062\ufeff\xad",
    }.items()
    for character in many
}  # fmt: skip
_RAISED = {raised: base for base, raised in SUPERSCRIPTS.items()}
_LOWERED = {lowered: base for base, lowered in SUBSCRIPTS.items()}
_RESPELLINGS = (
    (r"\u0338 ?=|= ?\u0338|=/=|!=|/=|<>|(?<=[\w|)] )6=(?!=)|\\not ?=", "≠"),  # "6=" is ≠ copied out of a PDF
    (r"\u0338 ?∈|∈ ?\u0338|/∈|∈/|\\not ?∈", "∉"),
    (r"\u0338 ?≡|≡ ?\u0338|\\not ?≡", "≢"),
    (r"\\not ?\|", "∤"),
    (r"<=>", "⇔"),
    (r">=", "≥"),
    (r"<=|=<", "≤"),
    (r"=>|->", "⇒"),
    (r"==|:=", "="),
    (r"&&|(?<= )&(?= )(?=.*[=<>≤≥≠∈])", " and "),
    (r"\. ?\. ?\.|· ?· ?·", "…"),
    (r"(?<=[\w)}*] )(?:U|union)(?= [\w({])", "∪"),
    (r"(?<=[\w)}*] )intersect(?:ion|ed with)?(?= [\w({])", "∩"),
    (r"(?<=[\w)}*] )minus(?= [\w({])", "-"),
    (r"\bis (?:exactly )?twice\b", "= 2 "),
    (r"\bis the same as\b", "="),
    (r"(?<=[u-z] )ε(?= ?[{Σ])", "∈"),
    (r"(?<![A-Za-z])Sigma\b", "Σ"),
    (r"(?<=[\w)*]) *\\(?![A-Za-z])|(?<=\}) *\\(?![A-Za-z])", "-"),
)


class Spelled:
    def __init__(self, source: str) -> None:
        self.source = self.text = source
        self.origins = list(range(len(source)))

    def error(self, reason: str, at: int) -> NotationError:
        origin = self.origins[at] if at < len(self.origins) else len(self.source.rstrip())
        return NotationError(reason, self.source, origin + 1)

    def replace(self, pattern: str, change: str | Callable[[re.Match[str]], str], quotes: bool = False) -> None:
        """Rewrite each match, outside quotes unless `quotes`."""
        parts: list[str] = []
        origins: list[int] = []
        done = 0
        for found in re.finditer(pattern if quotes else f"(?P<quoted>{QUOTED})|{pattern}", self.text):
            if found.lastgroup == "quoted":
                continue
            new = change if isinstance(change, str) else change(found)
            parts += [self.text[done : found.start()], new]
            origins += self.origins[done : found.start()] + self.origins[found.start() : found.start() + 1] * len(new)
            done = found.end()
        self.text = "".join(parts) + self.text[done:]
        self.origins = origins + self.origins[done:]


def respell(source: str) -> Spelled:
    if len(source) > MAX_INPUT_CHARACTERS:
        raise LimitError(f"the input is longer than {MAX_INPUT_CHARACTERS:,} characters")
    spelled = Spelled(source)
    spelled.replace(r"[^\S\n ]", " ", quotes=True)
    if (control := printable(spelled.text).find("\ufffd")) >= 0:
        raise spelled.error("this is a control character or a damaged one; delete it", control)
    spelled.replace(r"(?:(?<=\bdoes)|(?<=\bis)|(?<=\bdo))n['’]t\b", " not", quotes=True)
    spelled.replace(r"(?<=\w)['’]s\b(?!['’])", "s", quotes=True)
    spelled.replace("[‘’“”〈〈〉〉]", lambda found: _CHARACTERS[found[0]], quotes=True)
    if "\\" in source or re.match(r"\s*\$.*\$\W*$", source, re.S):
        _undo_latex(spelled)
    if not spelled.text.isascii():
        spelled.replace(f"[{''.join(_RAISED)}]+", _lower_superscript)
        spelled.replace(f"[{''.join(_LOWERED)}]+", lambda found: f"_{{{''.join(map(_LOWERED.__getitem__, found[0]))}}}")
        spelled.replace(r"[^\x00-\x7f]", lambda found: _plain_character(found[0]))
    for pattern, meaning in _RESPELLINGS:
        spelled.replace(pattern, meaning)
    _restore_subscripts(spelled)
    spelled.replace(r"[.,;]\s*\Z", "")
    return spelled


def _restore_subscripts(spelled: Spelled) -> None:
    """Once w1 and w2 are both given a language, they are two variables and not w followed by a symbol."""
    for letter in set(re.findall(r"\b([u-z])[0-9] *(?:∈|in\b)", spelled.text)):
        if len(set(re.findall(rf"\b{letter}([0-9]) *(?:,|∈|in\b)", spelled.text))) > 1:
            spelled.replace(f"{letter}[0-9]", lambda found: f"{found[0][0]}_{found[0][1]}")


def _lower_superscript(found: re.Match[str]) -> str:
    exponent = "".join(_RAISED[character] for character in found[0])
    # Unicode has no second level, so ⁿ² can only be n².
    return "^{" + re.sub(r"(?<=[a-z])(\d+)", r"^\1", exponent) + "}"


def _plain_character(character: str) -> str:
    if "\U0001d400" <= character <= "\U0001d7ff" or "\uff01" <= character <= "\uff5e" or character in "ﬁﬀℎ":
        character = unicodedata.normalize("NFKC", character)
    return _CHARACTERS.get(character, character)


def _undo_latex(spelled: Spelled) -> None:
    spelled.replace(r"(?<!\\)[$~]", " ")
    spelled.replace(r"\\math(?:bb|bf) ?(?:\{ ?[NZ] ?\}|[NZ])", lambda found: "ℕ" if "N" in found[0] else "ℤ")
    braces_group = bool(re.search(r"\\(\{|lbrace|set\b)", spelled.text))
    closers: list[str] = []

    def change(found: re.Match[str]) -> str:
        token = found[0]
        if token == "}":
            return closers.pop() if closers else token
        if token == "}{" and closers and closers[-1] == ")/":
            closers[-1] = "))"
            return ")/("
        if token == "}{":
            closed = closers.pop() if closers else "}"
            closers.append(")" if braces_group else "}")
            return closed + ("(" if braces_group else "{")
        if not token.startswith("\\"):
            kept = token != "{" or not braces_group
            closers.append("}" if kept else ")")
            return token if kept else "("
        name = token[1:].rstrip("{ ") or token[1]
        if name in _WITH_ARGUMENT:
            opening, closing = _WITH_ARGUMENT[name]
            if token.endswith("{"):
                closers.append(closing)
            elif opening:
                raise spelled.error(f"\\{name} needs its argument in braces", found.start())
            return opening
        if name == "not":
            return token
        if name not in _COMMANDS:
            raise spelled.error(f"pumpkit does not know \\{name}; write the symbol itself", found.start())
        return _COMMANDS[name]

    wrappers = "|".join(_WITH_ARGUMENT)
    spelled.replace(r"(?<=[})*] )\\(?= [{(\w])(?! ?(?:and|or|is|where)\b)", "\\" if braces_group else "-")
    spelled.replace(rf"\\(?:{wrappers}) *\{{|\\[A-Za-z]+|\\.|[\^_] *\{{|\}}\{{|[{{}}]", change)
