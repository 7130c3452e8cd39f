"""A small dialog that asks for one line, or for one of a list."""

from collections.abc import Sequence
from typing import ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.screen import ModalScreen
from textual.widgets import Input, OptionList, Static


class Prompt(ModalScreen[str]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "dismiss", "Cancel")]

    def __init__(self, question: str, choices: Sequence[str] = ()) -> None:
        super().__init__()
        self.question, self.choices = question, choices

    def compose(self) -> ComposeResult:
        with Vertical(id="dialog"):
            yield Static(f"{self.question} (Esc cancels)", markup=False)
            yield OptionList(*self.choices, markup=False) if self.choices else Input()

    @on(Input.Submitted)
    @on(OptionList.OptionSelected)
    def answered(self, event: Input.Submitted | OptionList.OptionSelected) -> None:
        self.dismiss(event.value if isinstance(event, Input.Submitted) else self.choices[event.option_index])
