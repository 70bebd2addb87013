"""Keeps each garbage collection short, however large the job.

A full collection searches every object, and holds the window meanwhile. So what has lived through
one is frozen: it is never searched again, though it is still freed when its last reference goes.
Results and cases have no cycles, and need no more than that.
"""

import gc

_OLDEST = 2
_THRESHOLDS = (700, 5, 2)
_MOST_SEARCHED = 15_000


def collect_briefly() -> None:
    """Call it once the window is up: what the start made lives on."""
    gc.freeze()
    gc.set_threshold(*_THRESHOLDS)
    gc.callbacks.append(_freeze_survivors)
    gc.enable()


def _freeze_survivors(phase: str, info: dict[str, int]) -> None:
    is_after_full = phase == "stop" and info["generation"] == _OLDEST
    if is_after_full and len(gc.get_objects(_OLDEST)) > _MOST_SEARCHED:
        gc.freeze()
