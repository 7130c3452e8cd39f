"""Reading the condition of a set-builder."""

import re
from itertools import pairwise

from pumpkit.base.errors import NotationError
from pumpkit.language import syntax as s
from pumpkit.language.reading import phrases
from pumpkit.language.reading.cursor import INDEX, KEYWORD, LETTER, Cursor, Names
from pumpkit.language.reading.expressions import Context, ExpressionReader
from pumpkit.language.reading.terms import COUNT, mark_words
from pumpkit.regular import expression as e

_NAME = rf"{LETTER}(?:{INDEX})?"
_IN = r"(∈|(?:is |are )?in\b)|∉|(?:is |are )?not in\b"
_NUMBER_SET = r"(ℕ|ℤ|N\b|Z\b|N(?=[_0])|Nat\b)(?:_?\{?0\}?)?(\^?\{?\+\}?|_\{?\+\}?|\^\{?\*\}?|\*)?"
_NUMBERS = r"[0-9]{1,9}(?: *,? *…| *, *[0-9]{1,9})+"
_RELATION = r"[=≠<>≤≥]|equals\b"
_VERB = r"(?:does |do )?(?:not )?(?:contains?|has|have|starts?|begins?|ends?)\b"


class ConditionReader:
    def __init__(self, cursor: Cursor, context: Context, names: Names) -> None:
        self.cursor, self.context, self.names = cursor, context, names
        self.words = ExpressionReader(cursor, context, names, in_condition=True)
        self.terms = self.words.terms
        self.last_subjects: list[e.Expr] = []

    def condition(self) -> s.Condition:
        """A comma binds loosest."""
        cursor = self.cursor
        parts = [self.quantified()]
        while cursor.take(r"[,;:]|(?:where|with|such that)\b|s\.t\.") or cursor.peek(r"for\b"):
            if cursor.take(r"or\b"):
                if len(parts) > 1:
                    raise cursor.error("“or” after a list of conditions can be read in two ways; add brackets")
                parts = [s.Or((parts[0], self.implication()))]
                continue
            cursor.take(r"(?:and|but|where|with|such that)\b")
            parts.append(self.quantified())
        return s.all_of(parts)

    def quantified(self) -> s.Condition:
        cursor = self.cursor
        if universal := cursor.take(r"for (?:all|any|every|each|no)\b|∀"):
            name = cursor.peek(_NAME)
            if "no" in universal[0] or not name or name[0] not in self.pattern_variables:
                raise cursor.error(
                    "variables here mean “for some”; to say “for all”, write complement({…}) "
                    "or a phrase such as “is not a perfect square”",
                    universal.start(),
                )
        elif cursor.take(r"(?:for some|there (?:is|are|exists?)(?: some| an?(?= \w\b))?)\b|for\b|∃"):
            cursor.take(r"(?:natural numbers?|integers?|numbers?|strings?|words?)\b")
            if cursor.take(rf"{_NAME}(?: *, *{_NAME})*(?= *(?:$|[:.)]|such that|s\.t\.|with\b))\.?"):
                return s.TRUE if cursor.at_end or cursor.peek(r"[:)]|such|s\.t|with") else self.implication()
        return self.implication()

    @property
    def pattern_variables(self) -> set[str]:
        return self.names.pattern_letters | self.names.pattern_numbers

    def implication(self) -> s.Condition:
        cursor = self.cursor
        with cursor.deeper():
            left = self.disjunction()
            if cursor.take(r"⇔|iff\b|if and only if\b"):
                right = self.implication()
                return s.And((s.Implies(left, right), s.Implies(right, left)))
            return s.Implies(left, self.implication()) if cursor.take(r"⇒|implies\b") else left

    def disjunction(self) -> s.Condition:
        parts = [self.conjunction()]
        while self.cursor.take(r"or\b"):
            parts.append(self.conjunction())
        return parts[0] if len(parts) == 1 else s.Or(tuple(parts))

    def conjunction(self) -> s.Condition:
        parts = [self.clause()]
        while self.cursor.take(r"(?:and|but)\b"):
            parts.append(self.clause())
        return s.all_of(parts)

    def clause(self) -> s.Condition:
        cursor = self.cursor
        if cursor.take(r"Σ *=(?= *\{)"):
            self.context.alphabet = tuple(e.mentioned_symbols(self.words.atom()))
            return s.TRUE
        if cursor.take(r"either\b"):
            with cursor.deeper():
                return self.disjunction()
        if cursor.take(r"not\b"):
            with cursor.deeper():
                return s.Not(self.clause())
        if cursor.take(r"if\b"):
            premise = self.implication()
            cursor.expect(r",? *then\b", "“then”")
            condition: s.Condition = s.Implies(premise, self.implication())
            if cursor.take(r",? *(?:else|otherwise)\b"):
                condition = s.And((condition, s.Or((premise, self.implication()))))
            return condition
        if cursor.peek(r"\(") and self.holds_a_condition(cursor.here):
            with cursor.bracketed():
                return self.condition()
        cursor.take(r"both\b")
        return self.word_fact() or self.number_fact()

    def holds_a_condition(self, opening: int) -> bool:
        inside = self.cursor.text[opening : self.cursor.closer_of(opening)]
        return bool(re.search(rf"[=≠<>≤≥∈∉≡≢∤]|(?!mod){KEYWORD}", inside))

    def word_fact(self) -> s.Condition | None:
        cursor = self.cursor
        if self.last_subjects and cursor.peek(rf"{_VERB}|is\b"):
            subjects = self.last_subjects
        elif not (subjects := self.word_subjects()):
            return None
        self.last_subjects = subjects
        start = cursor.position
        facts = []
        for subject in subjects:
            cursor.position = start
            facts.append(self.said_of(mark_words(self.names, subject)))
        return s.all_of(facts)

    def word_subjects(self) -> list[e.Expr]:
        """The words that a clause starts with; none, and nothing read, if it is about numbers."""
        cursor, names = self.cursor, self.names
        first = cursor.peek(rf"\(?({_NAME})")
        if not first or cursor.peek(rf"{COUNT}|[a-z]{{3,}} ?\(|[nN]\(|(?:the )?(?:number|length) of"):
            return []
        letter = re.sub("[{} ]", "", first[1])
        if letter in names.numbers:
            return []
        start, known = cursor.position, (set(names.numbers), set(names.words))
        try:
            subjects = [self.words.word()]
            while cursor.take(r",|and\b"):
                subjects.append(self.words.word())
        except NotationError:
            subjects = []
        certain = letter in names.pattern_letters | known[1] | names.likely_words
        about_words = rf"{_VERB}|(?:is|are) (?:not )?(?:an? )?(?:palindrome|balanced|empty|nonempty|of )"
        if subjects and (
            cursor.peek(about_words)
            or (certain and cursor.peek(rf"[=≠]|(?:is|are)\b|{_IN}"))
            or cursor.peek(rf"(?:{_IN}) *(?!{_NUMBER_SET}|\{{[0-9, …]*\}}(?![*+^])| )")
        ):
            return subjects
        cursor.position, (names.numbers, names.words) = start, known
        return []

    def said_of(self, word: e.Expr) -> s.Condition:
        cursor = self.cursor
        fact: s.Condition
        if found := cursor.take(_IN):
            start = cursor.here
            language = ExpressionReader(cursor, self.context, self.names, in_condition=True).union()
            if isinstance(language, e.Symbol) and language.name.isupper():
                raise cursor.error(f"{language.name} is not defined; write {language.name} = …; in front", start)
            return s.Member(word, language) if found[1] else s.Not(s.Member(word, language))
        if found := cursor.take(r"[=≠]"):
            other = mark_words(self.names, self.words.concatenation(), is_subject=False)
            fact = s.Compare("=", word, other) if s.is_word(other) else s.Member(word, other)
            return fact if found[0] == "=" else s.Not(fact)
        if found := cursor.take(r"(?:is|are)\b( not\b)?"):
            fact = self.word_kind(word)
        else:
            found = cursor.expect(_VERB, "∈, =, “is”, “contains”, “starts with” or “ends with”")
            fact = self.word_verb(word, found[0].split()[-1])
        return s.Not(fact) if "not" in found[0] else fact

    def word_kind(self, word: e.Expr) -> s.Condition:
        cursor = self.cursor
        if cursor.take(r"(?:an? )?palindrom(?:es?|ic)\b"):
            return s.Compare("=", word, e.Reverse(word))
        if cursor.take(r"(?:well[- ])?balanced\b"):
            return s.Balanced(word)
        if found := cursor.take(r"(non-?)?empty\b"):
            return s.Test(">" if found[1] else "=", (s.Length(word), s.Number(0)))
        if found := cursor.take(r"(?:an? )?(prefix|suffix|substring|factor) of\b"):
            relation = {"prefix": "starts with", "suffix": "ends with"}.get(found[1], "contains")
            return s.Compare(relation, mark_words(self.names, self.words.word()), word)
        if cursor.take(r"of\b") and (fact := phrases.possession(cursor, word)):
            return fact
        raise cursor.unexpected("“a palindrome”, “balanced”, “a prefix of …” or “of even length”")

    def word_verb(self, word: e.Expr, verb: str) -> s.Condition:
        cursor = self.cursor
        if verb.startswith(("contain", "ha")):
            if fact := phrases.possession(cursor, word):
                return fact
            relation = "contains"
        else:
            cursor.expect(r"with\b|in\b", "“with”")
            relation = "ends with" if verb.startswith("end") else "starts with"
        cursor.take(rf"(?:the|an?) (?:substring|factor|string|word|symbol|letter)\b|an? (?!{KEYWORD})(?=\w)")
        start = cursor.here
        part = self.words.word()
        is_english = re.search(r"[a-z]{2} \w", cursor.text[start : cursor.position])
        if is_english or (verb.startswith("ha") and not cursor.peek("as a")):
            raise cursor.error("pumpkit cannot read this phrase; say it with counts, as in #a(w) = 2#b(w)", start)
        cursor.take(r"as a (?:substring|factor)\b")
        return s.Compare(relation, word, mark_words(self.names, part, is_subject=False))

    def number_fact(self) -> s.Condition:
        cursor = self.cursor
        start = cursor.here
        self.last_subjects = []
        subjects = [self.terms.term()]
        while cursor.take(r", *and\b|,|and\b"):
            subjects.append(self.terms.term())
        if cursor.peek(_RELATION):
            return self.chain(subjects, start)
        if found := cursor.take(_IN):
            facts = self.number_set(subjects)
            return s.all_of(fact if found[1] else s.Not(fact) for fact in facts)
        if found := cursor.take(r"(divides?\b|\|)|(?:does|do) not divide\b|∤"):
            number = self.terms.sum()
            tests = [s.Test("divides", (subject, number)) for subject in subjects]
            return s.all_of(test if found[1] else s.Not(test) for test in tests)
        if found := cursor.take(r"[≡≢]"):
            right = self.terms.sum()
            if not (modulus := self.modulus()):
                raise cursor.unexpected("the modulus, as in n ≡ m (mod 2)")
            tests = [s.Test("≡", (subject, right, modulus)) for subject in subjects]
            return s.all_of(test if found[0] == "≡" else s.Not(test) for test in tests)
        if cursor.take(r"(?:is|are)\b") or cursor.peek(rf"{phrases.KINDS}|an? "):
            return phrases.number_kind(cursor, self.terms, subjects)
        raise cursor.unexpected("a comparison such as ≥ 0, or “is”")

    def modulus(self) -> s.Term | None:
        if self.cursor.peek(r"\( *mod"):
            with self.cursor.bracketed():
                self.cursor.take("mod(?:ulo)?")
                return self.terms.sum()
        return self.terms.sum() if self.cursor.take(r"mod(?:ulo)?") else None

    def chain(self, subjects: list[s.Term], start: int) -> s.Condition:
        cursor = self.cursor
        if cursor.take(rf"= *(?={_NUMBERS} *(?:$|,|{KEYWORD}))"):
            return s.all_of(self.listed_numbers(subjects))
        tests: list[s.Condition] = []
        while found := cursor.take(_RELATION):
            right = self.terms.term()
            relation = "=" if found[0] in ("≠", "equals") else found[0]
            modulus = self.modulus() if relation == "=" else None
            for left in subjects:
                test = s.Test("≡", (left, right, modulus)) if modulus else self.comparison(relation, left, right)
                tests.append(s.Not(test) if found[0] == "≠" else test)
            lower_bound = len(tests) == 1 and relation in "<≤" and isinstance(subjects[0], s.Number)
            if lower_bound and isinstance(right, s.Name) and (rest := cursor.peek(rf", *({_NAME}) *[<≤] *\w+")):
                whole = cursor.text[start : rest.end()]
                raise cursor.error(
                    f"“{whole}” can put both variables between the bounds, or be two separate conditions; "
                    "write each chain in full, or join the two with “and”",
                    start,
                )
            subjects = [right]
        return s.all_of(tests)

    def comparison(self, relation: str, left: s.Term, right: s.Term) -> s.Condition:
        """`n = 1 mod 3` says that n leaves the remainder 1, not that n is 1."""
        match right:
            case s.Apply("mod", (s.Number() as value, modulus)) if relation == "=":
                return s.Test("≡", (left, value, modulus))
        return s.Test(relation, (left, right))

    def number_set(self, subjects: list[s.Term]) -> list[s.Condition]:
        cursor = self.cursor
        if found := cursor.take(_NUMBER_SET):
            if found[1] in "ℤZ" and not found[2] and not cursor.take(r"_\{?≥ ?0\}?"):
                self.context.notes.append("variables range over the natural numbers, 0 included")
            return [s.Test("≥", (subject, s.Number(1 if found[2] else 0))) for subject in subjects]
        if not cursor.peek(r"\{"):
            raise cursor.unexpected("ℕ or a set of numbers such as {1, 2, 3}")
        with cursor.bracketed():
            return self.listed_numbers(subjects)

    def listed_numbers(self, subjects: list[s.Term]) -> list[s.Condition]:
        """`1, 2, 3`, `1, …, 9` or `0, 2, 4, …`."""
        cursor = self.cursor
        found = cursor.expect(rf"[0-9]{{1,9}}(?: *, *[0-9]{{1,9}}(?= *(?:$|[,…]|{KEYWORD})))*", "a number")
        numbers = [int(item) for item in found[0].split(",")]
        if not cursor.take(",? *…"):
            tests = [[s.Test("=", (subject, s.Number(value))) for value in numbers] for subject in subjects]
            return [options[0] if len(options) == 1 else s.Or(tuple(options)) for options in tests]
        steps = {after - before for before, after in pairwise(numbers)} or {1}
        if len(steps) > 1 or (step := steps.pop()) < 1:
            raise cursor.error("these numbers do not go up in equal steps; give their rule instead", found.start())
        last = cursor.take(rf", *([0-9]{{1,9}})(?= *(?:$|,|{KEYWORD}))")
        bounds: list[tuple[str, tuple[int, ...]]] = [("≥", (numbers[0],))]
        if last:
            bounds.append(("≤", (int(last[1]),)))
        if step > 1:
            bounds.append(("≡", (numbers[0] % step, step)))
        return [
            s.all_of(s.Test(relation, (subject, *map(s.Number, rest))) for relation, rest in bounds)
            for subject in subjects
        ]
