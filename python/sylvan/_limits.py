"""Time limits."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from . import _native

_thread = threading.local()


def _set_deadline(deadline: float | None) -> None:
    _thread.deadline = deadline
    _native._set_time_limit(None if deadline is None else max(0.0, deadline - time.monotonic()))


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Makes this thread's operations raise TimeoutError once the block has run for this long.

    Every diagram stays whole. An inner limit cannot extend an outer one.
    """
    if not seconds >= 0:
        raise ValueError(f"{seconds} seconds is no time limit")
    outer: float | None = getattr(_thread, "deadline", None)
    deadline = time.monotonic() + seconds
    try:
        _set_deadline(deadline if outer is None else min(deadline, outer))
        yield
    finally:
        _set_deadline(outer)
