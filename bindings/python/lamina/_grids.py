"""The step of a grid."""

from decimal import Decimal
from typing import Any

import numpy as np

_MOST_WRITTEN_DIGITS = 12  # A longer float, such as 2**-30, was computed.


def grid_step(step: Any) -> Any:
    """A float of few digits stands for the decimal that was written, so that 0.001 is 1/1000."""
    if isinstance(step, float | np.floating) and len(Decimal(str(step)).as_tuple().digits) <= _MOST_WRITTEN_DIGITS:
        return Decimal(str(step))
    return step
