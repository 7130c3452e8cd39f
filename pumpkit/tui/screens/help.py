"""Help for the screen underneath: what it is for, and its keys."""

from textual.app import ComposeResult

from pumpkit.base.document import Block, Heading, Paragraph, Table
from pumpkit.tui.screens.page import Page
from pumpkit.tui.widgets.document_view import DocumentView

NOTATION = (
    ("set-builder", "{a^n b^m | n > m}    {w in {0,1}* : #0(w) = #1(w)}"),
    ("copies", "{ww | w in {a,b}*}    {w x w^R | w, x in {a,b}+}"),
    ("expression", "(0+1)*00    (a|b)*abb    eps is the empty word"),
    ("word", "0011    0^p 1^p    (ab)^(p+1) a^(p!)"),
    ("elsewhere", "machine.jff    table.txt    @ww"),
)


class HelpScreen(Page):
    def __init__(self, subject: Page) -> None:
        super().__init__(f"Help: {subject.heading}")
        actions: dict[str, str] = {}
        for _, binding, enabled, _ in subject.active_bindings.values():
            if binding.description and enabled and (binding.show or binding.tooltip):
                actions.setdefault(binding.tooltip or binding.description, subject.app.get_key_display(binding))
        self.blocks: list[Block] = [*map(Paragraph, subject.HELP_TEXT), Heading("Keys (^ is Ctrl)")]
        self.blocks += [Table(("key", "action"), tuple((key, action) for action, key in actions.items()))]
        self.blocks += [Heading("What you can type"), Table(("kind", "examples"), NOTATION)]

    def compose_page(self) -> ComposeResult:
        yield DocumentView(self.blocks, id="body", focusable=True)

    def action_help(self) -> None:
        self.app.pop_screen()
