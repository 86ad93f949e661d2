"""How a shape was made.

A vertex of a result with arcs may be irrational, and no format holds one. So such a shape is
pickled as the calls that made it, which give the same value on any machine.
"""

from collections.abc import Callable
from typing import Any, TypeAlias

from . import _core
from ._errors import forwarder


class Recipe:
    """A function, and its arguments, of which some may be recipes. It keeps no result alive."""

    __slots__ = ("arguments", "function")

    def __init__(self, function: Callable[..., Any], *arguments: Any) -> None:
        self.function = function
        self.arguments = arguments


class _Earlier(int):
    """Stands for the result of an earlier step."""


Steps: TypeAlias = list[tuple[Callable[..., Any], list[Any]]]


def call_core(name: str, *arguments: Any) -> Any:
    return getattr(_core, name)(*arguments)


def member(shape: _core.Shape, index: int) -> _core.Shape:
    return shape.members()[index]


def collection(kind: str, *members: _core.Shape) -> _core.Shape:
    return _core.collect(members, kind)


def steps_of(recipe: Recipe) -> Steps:
    """Each call once, after those that it needs. A chain of any length takes no recursion."""
    steps: Steps = []
    done: dict[Recipe, _Earlier] = {}
    stack = [recipe]
    while stack:
        top = stack[-1]
        if needed := [value for value in top.arguments if isinstance(value, Recipe) and value not in done]:
            stack += needed
        elif stack.pop() not in done:
            done[top] = _Earlier(len(steps))
            steps.append((top.function, [done[a] if isinstance(a, Recipe) else a for a in top.arguments]))
    return steps


def replay(steps: Steps) -> tuple[Any, Recipe]:
    """The result of the last step, and its recipe. The calls gave their warnings the first time."""
    token = forwarder.set(lambda message, category: None)
    try:
        return _replay(steps)
    finally:
        forwarder.reset(token)


def _replay(steps: Steps) -> tuple[Any, Recipe]:
    last_use = {a: i for i, (_, arguments) in enumerate(steps) for a in arguments if isinstance(a, _Earlier)}
    results: dict[int, Any] = {}
    recipes: list[Recipe] = []
    for i, (function, arguments) in enumerate(steps):
        results[i] = function(*(results[a] if isinstance(a, _Earlier) else a for a in arguments))
        recipes.append(Recipe(function, *(recipes[a] if isinstance(a, _Earlier) else a for a in arguments)))
        for argument in arguments:
            if isinstance(argument, _Earlier) and last_use[argument] == i:
                results.pop(argument, None)
    return results[len(steps) - 1], recipes[-1]
