"""A set-builder with the ties between its parts cut, so that each part can be looked at alone."""

from pumpkit.language import syntax as s
from pumpkit.language.pieces import Block, Copy, Free, LanguagePower, Piece, WordPower, as_pattern, pieces
from pumpkit.regular import expression as e


def domains(builder: s.SetBuilder) -> list[s.Member]:
    """The conditions that put one word variable in a regular language."""
    members = (part for part in s.conjuncts(builder.condition) if isinstance(part, s.Member))
    return [part for part in members if isinstance(part.word, s.Variable) and e.is_regular_form(part.language)]


def outline(builder: s.SetBuilder) -> e.Expr:
    """A regular expression that covers the set-builder, from its pattern and domains alone."""
    domain = {member.word: member.language for member in reversed(domains(builder))}

    def loosened(piece: Piece) -> e.Expr:
        match piece:
            case Block(unit, s.Number(times)):
                return e.literal(unit * times) if times <= 2 else e.Power(e.literal(unit), times)
            case Block(unit, _):
                return e.Star(e.literal(unit))
            case Copy(name, backwards):
                language = domain.get(s.Variable(name), e.EVERYTHING)
                return e.Reverse(language) if backwards and not _is_symmetric(language) else language
            case Free(language):
                return language if e.is_regular_form(language) else e.EVERYTHING
            case LanguagePower(language, _):
                return e.Star(loosened(Free(language)))
            case WordPower(body, _):
                return e.Star(e.concat(map(loosened, pieces(body))))

    return e.concat(map(loosened, pieces(builder.pattern)))


def _is_symmetric(language: e.Expr) -> bool:
    match language:
        case e.Star(body) | e.Plus(body):
            return _is_symmetric(body)
        case e.Union(parts):
            return all(map(_is_symmetric, parts))
    return isinstance(language, e.Symbol | e.AnySymbol)


class Untied:
    """Each power gets an exponent of its own, and each copy of a word a variable of its own.

    `slots` maps the new names to the pieces that they replace. A copy's variable is the text as it stands.
    """

    def __init__(self, builder: s.SetBuilder) -> None:
        self.builder = builder
        self.slots: dict[str, Block | Copy] = {}
        self.first: dict[str, e.Expr | s.Term] = {}
        self.is_partial = False
        parts: list[e.Expr] = []
        conditions: list[s.Condition] = []
        for index, piece in enumerate(pieces(builder.pattern)):
            name = f"slot_{index}"
            if isinstance(piece, Block) and not isinstance(piece.exponent, s.Number):
                self.slots[name] = piece
                parts.append(s.Repeat(e.literal(piece.unit), s.Name(name)))
                if isinstance(piece.exponent, s.Name):
                    self.first.setdefault(piece.exponent.name, s.Name(name))
            elif isinstance(piece, Copy):
                self.slots[name] = piece
                parts.append(s.Variable(name))
                self.first.setdefault(piece.name, value := as_pattern(Copy(name, piece.backwards)))
                own = (member for member in domains(builder) if member.word == s.Variable(piece.name))
                conditions += [s.Member(value, member.language) for member in own]
            elif isinstance(piece, WordPower | LanguagePower):
                self.is_partial = True
            else:
                parts.append(as_pattern(piece))
        self.pattern, self.domains = e.concat(parts), s.all_of(conditions)

    def with_conditions(self, extra: list[s.Condition]) -> s.SetBuilder:
        return s.SetBuilder(self.pattern, s.all_of([self.domains, *extra]))

    def translated(self, condition: s.Condition) -> s.Condition | None:
        """A condition of the builder in terms of the slots, if each of its variables has one."""
        return s.substitute(condition, self.first) if set(s.free_names(condition)) <= self.first.keys() else None

    def copies(self) -> list[tuple[str, str]]:
        """The slots that hold the same word variable, each with the first one that does."""
        earliest: dict[str, str] = {}
        pairs = []
        for slot, piece in self.slots.items():
            if isinstance(piece, Copy) and (first := earliest.setdefault(piece.name, slot)) != slot:
                pairs.append((first, slot))
        return pairs

    def value_of(self, slot: str) -> e.Expr:
        piece = self.slots[slot]
        return as_pattern(Copy(slot, isinstance(piece, Copy) and piece.backwards))
