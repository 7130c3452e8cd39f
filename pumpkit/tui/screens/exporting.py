"""Saving and copying the document that a screen shows."""

from functools import partial
from pathlib import Path

from textual.binding import Binding, BindingType

from pumpkit.base.document import Block
from pumpkit.formats.export import document_as, save_document
from pumpkit.formats.text_files import unused_path
from pumpkit.tui.screens.page import Page

EXPORT_BINDINGS: list[BindingType] = [
    Binding("c", "copy", "Copy", tooltip="Copy as text"),
    Binding("m", "export('.md')", "Markdown", tooltip="Save as Markdown"),
    Binding("l", "export('.tex')", "LaTeX", tooltip="Save as LaTeX"),
    Binding("p", "export('.pdf')", "PDF", tooltip="Save as PDF"),
]


class ExportingPage(Page):
    def exported(self) -> list[Block]:
        raise NotImplementedError

    def action_copy(self) -> None:
        self.app.copy_to_clipboard(str(document_as("text", self.exported())))
        self.notify("Copied, if your terminal allows it.")

    def action_export(self, ending: str) -> None:
        def saved(path: Path) -> None:
            self.notify(f"Saved {path}", markup=False)

        self.solve(partial(save_document, unused_path("pumpkit", ending).resolve(), self.exported()), saved, "saving")
