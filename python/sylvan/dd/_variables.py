"""How managers share the one forest: each has variables of its own, and all have a say in automatic sifting."""

import bisect
import collections
import threading

from .. import _native

FIRST_SIFT_NODES = 4000

_lock = threading.RLock()
# A finaliser may run at any moment, so it only leaves a note here.
_returned: collections.deque[list[int]] = collections.deque()
_spare: list[int] = []
_sorted_at = -1

_wishes: dict[object, bool] = {}
_earlier_setting: int | None = None


def take(below: int | None) -> int:
    """A variable that no manager has, which is lower in the order than the one given."""
    global _sorted_at
    with _lock:
        while _returned:
            _spare.extend(_returned.pop())
            _sorted_at = -1
        if _sorted_at != (version := _native._order_version()):
            _spare.sort(key=_native.level_of)
            _sorted_at = version
        index = 0 if below is None else bisect.bisect(_spare, _native.level_of(below), key=_native.level_of)
        return _spare.pop(index) if index < len(_spare) else _native._new_variable()


def retire(manager: object, variables: dict[str, int]) -> None:
    _returned.append(list(variables.values()))
    wish_for_sifting(manager, None)


def wish_for_sifting(manager: object, wish: bool | None) -> None:
    """The forest sifts by itself only while every manager wants that, since one that does not may rely on its order."""
    global _earlier_setting
    with _lock:
        if wish is None:
            del _wishes[manager]
        else:
            _wishes[manager] = wish
        wishes = set(_wishes.copy().values())
        if wishes:
            earlier = _native.auto_sift(0 if False in wishes else FIRST_SIFT_NODES)
            _earlier_setting = earlier if _earlier_setting is None else _earlier_setting
        elif _earlier_setting is not None:
            _native.auto_sift(_earlier_setting)
            _earlier_setting = None
