"""Each support's greatest and least reaction, over every way that the load can stand."""

from collections.abc import Mapping
from functools import partial

from matload.loading.layout import LoadPosition
from matload.mechanics.spans import BeamOnSpans
from matload.model.result import Reaction
from matload.rating.beam.maxima import refine_maximum
from matload.rating.beam.search import Search


def reaction_envelope(trials: Mapping[Search, float], load: float) -> tuple[Reaction, ...]:
    """`trials` holds a load at which each search has been solved already."""
    found: dict[int, list[float]] = {}
    for search, trial in trials.items():
        beam = search.beam
        assert isinstance(beam, BeamOnSpans)
        at = partial(_reactions, search, trial if search.dead and trial else 1.0, load)
        by_stance = {stance: at(stance) for stance in search.stances}
        for support in range(beam.count + 1):  # a continuous beam's peak lies off its support
            highest = max(by_stance, key=lambda stance: by_stance[stance][support])
            top = refine_maximum(partial(_push, at, support), search.layout.axes, highest)
            by_stance[top] = at(top)
        if beam.fastened:  # the pull on the fasteners peaks between the positions tried
            lowest = min(by_stance, key=lambda stance: min(by_stance[stance]))
            pull = partial(_pull, at)
            top = refine_maximum(pull, search.layout.axes, lowest)
            by_stance[top] = at(top)
        for reactions in by_stance.values():
            for index, force in enumerate(reactions):
                held = force if beam.fastened else max(force, 0.0)
                found.setdefault(index, []).append(held)
                if search.layout.halved:
                    found.setdefault(beam.count - index, []).append(held)
        supports = beam.supports
    return tuple(Reaction(x, max(found[i]), min(found[i])) for i, x in enumerate(supports))


def _reactions(search: Search, trial: float, load: float, stance: LoadPosition) -> list[float]:
    """On rigid supports they grow in a straight line with the load."""
    own, tried = search.shape(stance, 0.0).reactions, search.shape(stance, trial).reactions
    return [dead + (both - dead) * load / trial for dead, both in zip(own, tried, strict=True)]


def _push(at: "partial[list[float]]", support: int, stance: LoadPosition) -> float:
    return at(stance)[support]


def _pull(at: "partial[list[float]]", stance: LoadPosition) -> float:
    return -min(at(stance))
