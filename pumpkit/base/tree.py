"""Walking and rewriting immutable syntax trees."""

from collections.abc import Callable, Iterator
from typing import Any, ClassVar, TypeVar, dataclass_transform


@dataclass_transform(frozen_default=True)
class Node:
    """A subclass is an immutable value with the fields that it annotates, as a frozen dataclass would be.

    It is not one because generating some forty dataclasses took a sixth of start-up, and they cannot cache a hash.
    """

    __slots__ = ("__dict__", "_hash")
    __match_args__: ClassVar[tuple[str, ...]] = ()

    def __init_subclass__(cls) -> None:
        cls.__match_args__ = (*cls.__match_args__, *cls.__annotations__)  # type: ignore[misc]

    def __init__(self, *values: Any) -> None:
        fields = self.__match_args__
        if len(values) != len(fields):
            values += tuple(getattr(type(self), name) for name in fields[len(values) :])
        self.__dict__.update(zip(fields, values, strict=True))

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"{type(self).__name__} is immutable")

    def __eq__(self, other: object) -> bool:
        return self is other or (type(self) is type(other) and self.__dict__ == other.__dict__)

    def __hash__(self) -> int:
        known: int | None = getattr(self, "_hash", None)
        if known is None:
            object.__setattr__(self, "_hash", known := hash((type(self), *self.__dict__.values())))
        return known

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), tuple(self.__dict__.values())

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(map(repr, self.__dict__.values()))})"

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

    return type(node)(*map(mapped, vars(node).values()))


def rewrite(root: Node, rule: Callable[[Any], Node | None]) -> Any:
    """Replace, from the top down, each node for which `rule` returns another."""
    return rule(root) or map_children(root, lambda child: rewrite(child, rule))
