"""A proof or an explanation to read."""

from collections.abc import Sequence
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType

from pumpkit.base.document import Block
from pumpkit.tui.screens.exporting import EXPORT_BINDINGS, ExportingPage
from pumpkit.tui.widgets.document_view import DocumentView


class ReaderScreen(ExportingPage):
    HELP_TEXT = ("Scroll with the arrow keys. A saved file goes into the current folder, under a name not yet taken.",)
    BINDINGS: ClassVar[list[BindingType]] = EXPORT_BINDINGS

    def __init__(self, title: str, blocks: Sequence[Block]) -> None:
        super().__init__(title)
        self.blocks = list(blocks)

    def compose_page(self) -> ComposeResult:
        yield DocumentView(self.blocks, id="body", focusable=True)

    def exported(self) -> list[Block]:
        return self.blocks
