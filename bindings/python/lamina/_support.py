"""What the extension calls back: see call_support() in src/interpreter.hpp."""

import numbers
import re
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple, NoReturn, cast

from . import _errors
from ._errors import InvalidArgumentError, OperandTypeError

# In the order of lamina::Error::Code.
_ERRORS = (
    _errors.InvalidArgumentError,
    _errors.BadInputError,
    _errors.OutOfRangeError,
    _errors.LimitError,
    _errors.TooManyVerticesError,
    _errors.CancelledError,
    _errors.FileError,
    _errors.BrokenInvariantError,
)
_LARGEST_EXPONENT = 10_000  # As for numbers in text.
_KEYWORDS = {
    "weld": "weld=",
    "open": "open=True",
    "fill": "fill=",
    "layer": "layers=",
    "units": "units=",
    "broken-lines": "broken_lines=True",
    "curve-tolerance": "curve_tolerance=",
}
_SEPARATORS = str.maketrans("", "", "-_ ")
_FILLS = {name.translate(_SEPARATORS): name for name in ("polygons", "even_odd", "non_zero", "positive", "negative")}


class _Reduced(NamedTuple):
    """A ratio in lowest terms. Fraction takes it over without a gcd, which would take quadratic time."""

    numerator: int
    denominator: int


numbers.Rational.register(_Reduced)


def fraction(numerator: int, denominator: int) -> Fraction:
    return Fraction(cast(Fraction, _Reduced(numerator, denominator)))


def ratio(number: Any) -> tuple[int, int]:
    if isinstance(number, Decimal) and number.is_finite() and abs(number.adjusted()) > _LARGEST_EXPONENT:
        raise _errors.LimitError(f"the exponent of {number:.3e} lies beyond ±{_LARGEST_EXPONENT}")
    try:
        is_rational = isinstance(number, numbers.Rational)
        numerator, denominator = (number.numerator, number.denominator) if is_rational else number.as_integer_ratio()
    except (AttributeError, TypeError):
        raise OperandTypeError(f"expected a number, not {type(number).__name__}") from None
    except (ValueError, OverflowError):
        raise InvalidArgumentError(f"expected a finite number, not {number}") from None
    if int(denominator) == 0:
        raise InvalidArgumentError("a denominator is 0")
    return int(numerator), int(denominator)


def coordinates(point: Any) -> tuple[Any, Any]:
    """The x and y of a pair, or of a point of Shapely's or lamina's."""
    if getattr(point, "geom_type", None) == "Point" and not point.is_empty:
        return point.x, point.y
    try:
        x, y = [point] if isinstance(point, str | bytes) else point
    except (TypeError, ValueError):
        raise InvalidArgumentError(f"expected a point, as (x, y), not {point!r:.60}") from None
    return x, y


def usual_fill(name: Any) -> Any:
    """The usual spelling of a fill rule. Anything else comes back as it is."""
    return _FILLS.get(name.lower().translate(_SEPARATORS), name) if isinstance(name, str) else name


def _with_keywords(message: str) -> str:
    """The library's messages name the options of the command."""
    keywords = dict.fromkeys(
        _KEYWORDS[option] for option in re.findall(r" --([a-z-]+)", message) if option in _KEYWORDS
    )
    return f"{message} (in Python, read() takes {', '.join(keywords)})" if keywords else message


def warn(message: str) -> None:
    _errors.warn(_with_keywords(message))


def error(code: int, message: str) -> _errors.Error:
    return (_ERRORS[code] if code < len(_ERRORS) else _errors.Error)(_with_keywords(message))


def raise_stale() -> NoReturn:
    raise _errors.StaleHandleError("an edit has removed this vertex, half-edge or face")


def warn_of_rounding(parts: int, holes: int, lines: int, arcs: int) -> None:
    losses = {"polygons vanished": parts, "holes closed": holes, "lines became points": lines, "arcs flattened": arcs}
    counts = ", ".join(f"{what}: {count}" for what, count in losses.items() if count)
    warn(f"rounding lost what was too thin to keep ({counts}); a finer grid or the exact result keeps it")
