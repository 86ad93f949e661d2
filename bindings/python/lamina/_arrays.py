"""Operands that are many geometries, taken item by item as Shapely and GeoPandas take them."""

import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from . import _core, _operands
from ._context import context_of_frame
from ._errors import InvalidArgumentError, warn
from ._operands import Exact, Native
from ._types import Objects
from ._values import wrap


def objects(items: Iterable[Any]) -> Objects:
    return np.fromiter(items, dtype=object)


def is_labelled(value: Any) -> bool:
    """Whether it is a series or a frame of pandas's."""
    return hasattr(value, "iloc")


def aligned(a: Any, b: Any, align: bool | None) -> tuple[Any, Any, Any]:
    """Two series as GeoPandas pairs them, and their new index; or the operands as they are, and None."""
    if not (is_labelled(a) and is_labelled(b)) or (align is not None and not align) or a.index.equals(b.index):
        return a, b, None
    if align is None:
        warn(
            "The indices of the left and right GeoSeries' are not equal, and therefore they will be aligned "
            "(reordering and/or introducing missing values). Pass align=True to say so, or align=False to pair "
            "them by position."
        )
    a, b = getattr(a, "geometry", a).align(getattr(b, "geometry", b))
    a, b = (each if hasattr(each, "geometry") else each.astype(object).where(each.notna(), None) for each in (a, b))
    return a, b, a.index


def in_order_of(geometries: Any, values: Any, what: str) -> Any:
    """A series with a value for each of some labelled geometries, in their order. Anything else stays as it is."""
    if not (is_labelled(geometries) and is_labelled(values)) or geometries.index.equals(values.index):
        return values
    if not values.index.is_unique or not geometries.index.isin(values.index).all():
        raise InvalidArgumentError(f"the index of {what} does not match that of the geometries")
    return values.reindex(geometries.index)


def index_to_keep(operand: Any) -> Any:
    """The index of a series of lamina's own values, as an alignment gives; else None."""
    if not is_labelled(operand) or hasattr(operand, "geometry"):
        return None
    return operand.index if all(item is None or isinstance(item, Native) for item in operand) else None


def itemwise(
    operands: Sequence[Any],
    options: Mapping[str, Any],
    on_rows: Callable[..., list[_core.Geometry]],
    on_item: Callable[..., Any],
    index: Any = None,
) -> Any:
    """A result for each item of some arrays, beside which a single geometry is repeated. None gives None.

    on_rows(*columns) does all in one call, if no item is a shape. Else on_item(place, values, context) does each.
    The result is an array, or a series if there is an index.
    """
    arrays = [_operands.many(operand) for operand in operands]
    lengths = [len(items) for items in arrays if items is not None]
    if len(set(lengths)) > 1:
        raise InvalidArgumentError(f"the arrays differ in length: {lengths[0]} and {lengths[1]}")
    ignore_crs, count = options.get("ignore_crs", False), lengths[0]
    given = [
        [_operands.take(operand, ignore_crs)] if items is None else _operands.each(items, context_of_frame(operand))
        for operand, items in zip(operands, arrays, strict=True)
    ]
    values, context = _operands.matched([value for column in given for value in column], ignore_crs)
    rest = iter(values)
    columns: list[list[Exact]] = [
        [next(rest)] * count if items is None else [next(rest) for _ in items] for items in arrays
    ]
    if any(isinstance(value._value, _core.Shape) or value._context.drawing for value in values):
        results = objects(on_item(place, list(row), context) for place, row in enumerate(zip(*columns, strict=True)))
    else:
        rows = on_rows(*([value._value for value in column] for column in columns))
        results = objects(wrap(row, context) for row in rows)
    for items in filter(None, arrays):
        results[[item is None for item in items]] = None
    if index is None:
        index = next((kept for kept in map(index_to_keep, operands) if kept is not None), None)
    return results if index is None else sys.modules["pandas"].Series(results, index=index, dtype=object)


def shapely_array(rows: Sequence[_core.Geometry]) -> Objects:
    """For rows in doubles."""
    import shapely

    return shapely.from_wkb(objects(_core.write_rows(rows)))
