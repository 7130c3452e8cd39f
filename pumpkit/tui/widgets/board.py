"""The word, its split under a ruler that marks p, and the pumped word."""

from typing import ClassVar

from textual import events
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.message import Message
from textual.widget import Widget

from pumpkit.base.scripts import pretty
from pumpkit.base.words import spell
from pumpkit.formats.terminal import Line, width_of
from pumpkit.language.arithmetic import brief
from pumpkit.language.flat import FlatWord, brief_word
from pumpkit.proofs.verdicts import Split
from pumpkit.tui.widgets.document_view import content_of

MARGIN = 7


class Board(Widget):
    """While `editing`, the arrow keys and the mouse move the two ends of y."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left", "move(-1)", "Move", key_display="←→"),
        Binding("right", "move(1)", show=False),
        Binding("up,down,space", "switch", "End", key_display="↑↓", tooltip="Pick the other end of y"),
        Binding("shift+left", "slide(-1)", show=False),
        Binding("shift+right", "slide(1)", show=False),
        Binding("pageup", "leap(-1)", show=False),
        Binding("pagedown", "leap(1)", show=False),
        Binding("enter", "choose", "Play", show=False, tooltip="Play this split"),
    ]

    class Chosen(Message):
        pass

    def __init__(self) -> None:
        super().__init__()
        self.p: int | None = None
        self.word: FlatWord | None = None
        self.ends: list[int] | None = None
        self.editing = False
        self.active = 1
        self.pumping: tuple[int, bool | None] | None = None  # i, and whether that word is in L
        self.remark: Line = []

    def show(self, p: int | None, word: FlatWord | None, split: Split | None = None, editing: bool = False) -> None:
        self.p, self.word, self.editing, self.can_focus = p, word, editing, editing
        self.ends = [split.x_length, split.x_length + split.y_length] if split else [0, 1] if editing else None
        self.active, self.pumping, self.remark = 1, None, []
        self.refresh()

    def pump(self, pumping: tuple[int, bool | None] | None) -> None:
        self.pumping = pumping
        self.refresh()

    @property
    def split(self) -> Split | None:
        return (
            Split(self.word, self.ends[0], self.ends[1] - self.ends[0]) if self.word is not None and self.ends else None
        )

    def place(self, position: int) -> None:
        """A boundary may go past p or meet the other: the rules then explain why that is not a move."""
        if self.editing and self.ends and self.word is not None:
            self.ends[self.active] = position = max(0, min(position, self.word.length))
            self.ends = [min(self.ends[0], position), max(self.ends[1], position)]
            self.refresh()

    def action_move(self, step: int) -> None:
        self.place((self.ends or [0, 0])[self.active] + step)

    def action_leap(self, direction: int) -> None:
        self.action_move(direction * max(1, (self.p or 0) // 10))

    def action_slide(self, step: int) -> None:
        if self.ends and self.word is not None and self.ends[0] + step >= 0 and self.ends[1] + step <= self.word.length:
            self.ends = [end + step for end in self.ends]
            self.refresh()

    def action_switch(self) -> None:
        self.active = 1 - self.active
        self.refresh()

    def action_choose(self) -> None:
        self.post_message(self.Chosen())

    def on_click(self, event: events.Click) -> None:
        """Make the clicked symbol the first or the last of y, whichever end is nearer."""
        if self.editing and self.ends and (offset := event.get_content_offset(self)) and offset.x >= MARGIN:
            first, _, cell = self.window()
            symbol = first + (offset.x - MARGIN) // cell
            self.active = int(2 * symbol + 1 >= self.ends[0] + self.ends[1])
            self.place(symbol + self.active)

    def window(self) -> tuple[int, int, int]:
        """The first position shown, how many are, and the columns that each takes."""
        assert self.word is not None
        widest = max((width_of(spell([symbol])) for unit, _ in self.word.blocks for symbol in set(unit)), default=1)
        room = self.size.width - MARGIN - 3
        cell = widest + (2 if (widest + 2) * self.word.length <= room else 1)
        shown = max(1, room // cell)
        focus = self.ends[self.active] if self.ends else 0
        return (0 if focus < shown - 2 else focus - shown // 2), shown, cell

    def render(self) -> Content:
        if self.p is None:
            return Content()
        if self.word is None:
            return content_of([[(f"p = {self.p}", "strong")], [], self.remark])
        return content_of([*self.tape(), self.parts_line(), self.pumped_line()])

    def tape(self) -> list[Line]:
        assert self.word is not None and self.p
        first, shown, cell = self.window()
        last = min(self.word.length, first + shown)
        edges = [0, *self.ends, self.word.length] if self.ends else [0, self.word.length]
        symbols: Line = [("s".ljust(MARGIN - 1) + ("…" if first else " "), "strong")]
        labels: Line = [(" " * MARGIN, "")]
        for name, start, end in zip("xyz" if self.ends else [""], edges, edges[1:]):
            part = self.word[max(start, first) : min(end, last)].spelled()
            symbols.append(("".join(spell([symbol]).center(cell) for symbol in part), name or "strong"))
            labels.append((self.brace(name, len(part) * cell) if name and part else "", name))
        symbols.append((" …" if last < self.word.length else "", "dim"))
        reach = (min(self.p, last) - first) * cell
        ruler = "├" + "─" * (reach - 2) + ("┤" if self.p <= last else "┄") if reach >= 2 else ""
        mark = f"p = {self.p}"
        if len(ruler) + MARGIN + len(mark) + 1 > self.size.width:
            ruler, mark = f"{ruler[: -len(mark) - 4]} {mark} {ruler[-2:]}", ""
        return [[(" " * MARGIN + ruler + " " * bool(ruler and mark) + mark, "strong")], symbols, labels]

    def brace(self, name: str, width: int) -> str:
        left, right = ("▲" if self.editing and name == "y" and self.active == end else c for end, c in enumerate("└┘"))
        if width < 3:
            return f"{left}{name}" if left == "▲" else f"{name}{right if right == '▲' else ' '}"
        return left + name.center(width - 2, "─") + right

    def parts_line(self) -> Line:
        assert self.word is not None
        if not (split := self.split):
            return [(" " * MARGIN, ""), (f"{_formula(self.word)}, of length {brief(self.word.length)}", "dim")]
        line: Line = [(" " * MARGIN, "")]
        for name, part in zip("xyz", (split.x, split.y, split.z)):
            line += [(f"{name} = {_formula(part)}", name), ("   ", "")]
        return line

    def pumped_line(self) -> Line:
        if not (split := self.split) or not self.pumping:
            return self.remark
        i, inside = self.pumping
        verdict = {True: ("✓ in L", "good"), False: ("✗ not in L", "bad"), None: ("? press Enter", "dim")}[inside]
        name = (pretty(f"xy^{{{i if i < 100 else 'i'}}}z").ljust(MARGIN), "strong")
        room = self.size.width - MARGIN - len(verdict[0]) - 3
        if split.word.length + (i - 1) * split.y_length + min(i, room) <= room:
            y = spell(split.y.spelled())
            parts: Line = [(spell(split.x.spelled()), "x"), *(span for _ in range(i) for span in ((" ", ""), (y, "y")))]
            parts += [(" ", ""), (spell(split.z.spelled()), "z")]
        else:
            power = pretty(f"({brief_word(split.y, 6)})^{{{i if i < 10**12 else 'i'}}}")
            parts = [
                (_formula(split.x) + " " if split.x_length else "", "x"),
                (power, "y"),
                (f" {_formula(split.z)}", "z"),
            ]
        return [name, *parts, ("   ", ""), verdict]


def _formula(word: FlatWord, longest: int = 30) -> str:
    text = pretty(brief_word(word, 6))
    return text if len(text) <= longest else f"{text[: longest - 1]}…"
