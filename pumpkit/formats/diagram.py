"""Small automata drawn in the terminal.

States stand in a row. Arcs that go right run above it and arcs that go left below. Every arc has two columns and a
stretch of one row to itself, so no two can merge; where two cross, the vertical one passes over.
"""

from dataclasses import dataclass

from pumpkit.base.document import Block, Paragraph, Verbatim, counted
from pumpkit.formats.graphs import distinct_names, edge_label, edges, places
from pumpkit.formats.terminal import width_of
from pumpkit.regular.nfa import NFA
from pumpkit.regular.tables import transition_table

MAX_STATES = 9
MAX_TABULATED_STATES = 1_000
MAX_ARCS_ON_A_SIDE = 12
Canvas = dict[tuple[int, int], str]


@dataclass
class _Arc:
    source: int
    target: int
    label: str
    tail: int = 0
    head: int = 0


def draw(nfa: NFA, width: int) -> str | None:
    """None where a drawing would be too large or too tangled to trust."""
    if nfa.size > MAX_STATES:
        return None
    order = list(places(nfa))
    rank = {state: index for index, state in enumerate(order)}
    names = distinct_names(nfa)
    arcs = [_Arc(rank[a], rank[b], edge_label(symbols)) for (a, b), symbols in edges(nfa).items()]
    straight = {arc.source: arc.label for arc in arcs if arc.target == arc.source + 1}
    above = [arc for arc in arcs if arc.target == arc.source or arc.target > arc.source + 1]
    below = [arc for arc in arcs if arc.target < arc.source]
    if max(len(above), len(below)) > MAX_ARCS_ON_A_SIDE or any(
        width_of(t) != len(t) for t in names + [a.label for a in arcs]
    ):
        return None
    canvas: Canvas = {}
    left = _write(canvas, 0, 0, "─▶")
    for index, state in enumerate(order):
        inner = max(len(names[state]) + 2, *(_assign_ports(side, index, left + 1) for side in (above, below)))
        corners, across, down = ("╔╗╚╝", "═", "║") if state in nfa.accepting else ("┌┐└┘", "─", "│")
        _write(canvas, -1, left, corners[0] + across * inner + corners[1])
        _write(canvas, 1, left, corners[2] + across * inner + corners[3])
        left = _write(canvas, 0, left, down + names[state].center(inner) + down)
        left = _write(canvas, 0, left, f"─{straight[index]}─▶" if index in straight else "   ")
    if left - 3 > width or not (_route(canvas, above, -1) and _route(canvas, below, 1)):
        return None
    rows = range(min(row for row, _ in canvas), max(row for row, _ in canvas) + 1)
    return "\n".join("".join(canvas.get((row, column), " ") for column in range(left)).rstrip() for row in rows)


def _write(canvas: Canvas, row: int, column: int, text: str) -> int:
    canvas.update({(row, column + offset): character for offset, character in enumerate(text)})
    return column + len(text)


def _assign_ports(side: list[_Arc], state: int, first: int) -> int:
    """Give each arc end at this state a column, nested so that few arcs cross. Returns the width used."""
    own = [arc for arc in side if state in (arc.source, arc.target)]
    far_end = {id(arc): arc.source + arc.target - state for arc in own}
    column = first
    for arc in sorted(own, key=lambda arc: ((far := far_end[id(arc)]) > state, far == state, -far)):
        if arc.source == arc.target:
            arc.tail, arc.head = column, column + len(arc.label) + 1
            column = arc.head
        elif arc.source == state:
            arc.tail = column
        else:
            arc.head = column
        column += 2
    return column - first - 1


def _route(canvas: Canvas, side: list[_Arc], direction: int) -> bool:
    placed: list[tuple[_Arc, int, int, int]] = []
    for arc in sorted(side, key=lambda arc: abs(arc.head - arc.tail)):
        low, high = sorted((arc.tail, arc.head))
        level = 1 + max((lv for _, a, b, lv in placed if a <= high and low <= b), default=2)
        placed.append((arc, low, high, level))
    for _, low, high, level in placed:
        corners = "╭╮" if direction < 0 else "╰╯"
        _write(canvas, level * direction, low, corners[0] + "─" * (high - low - 1) + corners[1])
    for arc, low, high, level in placed:
        canvas.update({(step * direction, column): "│" for step in range(2, level) for column in (low, high)})
        canvas[2 * direction, arc.head] = "▼" if direction < 0 else "▲"
    for arc, low, high, level in placed:
        row, size = level * direction, len(arc.label)
        free = [c for c in range(low + 1, high - size + 1) if all(canvas[row, c + i] == "─" for i in range(size))]
        if not free:
            return False
        _write(canvas, row, min(free, key=lambda column: abs(2 * column + size - low - high - 1)), arc.label)
    return True


def automaton_blocks(title: str, nfa: NFA, width: int) -> list[Block]:
    """The drawing, where there is one, and the table."""
    heading = Paragraph(f"{title} with {counted(nfa.size, 'state')}.")
    if nfa.size > MAX_TABULATED_STATES:
        return [heading, Paragraph("That is too many for a table here. Use convert with --json or --format table.")]
    picture = draw(nfa, width)
    return [heading, *([Verbatim(picture)] if picture else []), transition_table(nfa)]
