"""A document, typeset to the widget's width. It scrolls, and draws only the lines in view."""

from collections.abc import Iterable

from textual.content import Content
from textual.geometry import Size
from textual.scroll_view import ScrollView
from textual.strip import Strip
from textual.visual import Visual

from pumpkit.base.document import Block
from pumpkit.formats.terminal import Line, Typesetter, width_of

WIDEST_TEXT = 120
STYLES = {
    "": "",
    "math": "$text-primary",
    "strong": "bold",
    "dim": "$text-muted",
    "changed": "bold $foreground on $warning 40%",
    "good": "bold $text-success",
    "bad": "bold $text-error",
    "unsure": "bold $text-warning",
    "x": "bold $text-primary",
    "y": "bold $foreground on $warning 40%",
    "z": "bold $text-success",
}


def content_of(lines: Iterable[Line]) -> Content:
    """Text and styles are passed apart, so nothing that a user typed is parsed as markup."""
    return Content("\n").join(Content.assemble(*((text, STYLES[role]) for text, role in line)) for line in lines)


class DocumentView(ScrollView):
    """With `tight`, there are no blank lines between blocks."""

    def __init__(
        self, blocks: Iterable[Block] = (), id: str | None = None, tight: bool = False, focusable: bool = False
    ) -> None:
        super().__init__(id=id)
        self.blocks, self.tight, self.can_focus = list(blocks), tight, focusable
        self.lines: list[Line] = []
        self.follows_end = False

    def show(self, blocks: Iterable[Block], at_end: bool = False) -> None:
        self.blocks, self.follows_end = list(blocks), at_end
        self.typeset()
        changed = next((n for n, line in enumerate(self.lines) if any(role == "changed" for _, role in line)), 0)
        self.scroll_to(0, len(self.lines) if at_end else max(0, changed + 2 - self.size.height), animate=False)

    def on_resize(self) -> None:
        self.typeset()
        if self.follows_end:
            self.scroll_end(animate=False)

    def typeset(self) -> None:
        # Leave room for the scroll bar, so that its coming does not change the lines.
        room = max(20, min((self.size.width or self.app.size.width - 2) - 2, WIDEST_TEXT))
        self.lines = [line for line in Typesetter(room).lines(self.blocks) if line or not self.tight]
        widest = max((sum(width_of(text) for text, _ in line) for line in self.lines), default=0)
        self.virtual_size = Size(widest, len(self.lines))
        self.refresh(layout=True)

    @property
    def text(self) -> str:
        return " ".join(" ".join("".join(text for text, _ in line) for line in self.lines).split())

    def render_line(self, y: int) -> Strip:
        left, top = self.scroll_offset
        line = content_of(self.lines[top + y : top + y + 1])
        strips = Visual.to_strips(self, line, max(line.cell_length, 1), 1, self.visual_style, apply_selection=False)
        return (strips[0] if strips else Strip([])).crop_extend(left, left + self.size.width, self.rich_style)
