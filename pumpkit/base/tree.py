"""Walking and rewriting immutable syntax trees."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, TypeVar


@dataclass(frozen=True)
class Node:
    def children(self) -> Iterator["Node"]:
        for value in vars(self).values():
            if isinstance(value, Node):
                yield value
            elif isinstance(value, tuple):
                yield from (item for item in value if isinstance(item, Node))


N = TypeVar("N", bound=Node)


def walk(root: Node, opaque: tuple[type, ...] = ()) -> Iterator[Node]:
    """Every node in reading order, without entering nodes of an opaque type."""
    stack = [root]
    while stack:
        node = stack.pop()
        yield node
        if not isinstance(node, opaque):
            stack.extend(reversed(list(node.children())))


def depth(root: Node) -> int:
    level, count = [root], 0
    while level:
        level = list({id(child): child for node in level for child in node.children()}.values())
        count += 1
    return count


def map_children(node: N, change: Callable[[Any], Any]) -> N:
    def mapped(value: Any) -> Any:
        if isinstance(value, tuple):
            return tuple(map(mapped, value))
        return change(value) if isinstance(value, Node) else value

    return replace(node, **{name: mapped(value) for name, value in vars(node).items()})


def rewrite(root: Node, rule: Callable[[Any], Node | None]) -> Any:
    """Replace, from the top down, each node for which `rule` returns another."""
    return rule(root) or map_children(root, lambda child: rewrite(child, rule))
