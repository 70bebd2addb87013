"""Each support's greatest and least reaction, over every position of the load."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import TypeAlias

from matload.analysis.beam.maxima import refine_maximum
from matload.analysis.beam.search import Search
from matload.loading.layout import LoadPosition
from matload.mechanics.spans import BeamOnSpans
from matload.model.result import Reaction

_ReactionsAt: TypeAlias = Callable[[LoadPosition], list[float]]


def reaction_envelope(trials: Mapping[Search, float], load: float) -> tuple[Reaction, ...]:
    """The greatest and least reaction at each support, in lb, under that load.

    `trials` holds a load at which each search has been solved already.
    """
    found: dict[int, list[float]] = {}
    for search, trial in trials.items():
        beam = search.beam
        assert isinstance(beam, BeamOnSpans)
        reactions_at = partial(_reactions, search, trial if search.dead and trial else 1.0, load)
        by_position = {position: reactions_at(position) for position in search.stances}
        # On a continuous beam, a reaction can peak when the load is not over that support.
        for support in range(beam.count + 1):
            highest = max(by_position, key=lambda position: by_position[position][support])
            peak = refine_maximum(
                partial(_reaction_of, reactions_at, support), search.layout.axes, highest
            )
            by_position[peak] = reactions_at(peak)
        if beam.fastened:  # the pull on the fasteners peaks between the positions tried
            lowest = min(by_position, key=lambda position: min(by_position[position]))
            pull = partial(_greatest_uplift, reactions_at)
            peak = refine_maximum(pull, search.layout.axes, lowest)
            by_position[peak] = reactions_at(peak)
        for reactions in by_position.values():
            for index, force in enumerate(reactions):
                held = force if beam.fastened else max(force, 0.0)
                found.setdefault(index, []).append(held)
                if search.layout.halved:
                    found.setdefault(beam.count - index, []).append(held)
        supports = beam.supports
    return tuple(Reaction(x, max(found[i]), min(found[i])) for i, x in enumerate(supports))


def _reactions(search: Search, trial: float, load: float, position: LoadPosition) -> list[float]:
    """The reactions under `load`, from those under `trial`: on rigid supports they are linear."""
    own, tried = search.shape(position, 0.0).reactions, search.shape(position, trial).reactions
    return [dead + (both - dead) * load / trial for dead, both in zip(own, tried, strict=True)]


def _reaction_of(reactions_at: _ReactionsAt, support: int, position: LoadPosition) -> float:
    return reactions_at(position)[support]


def _greatest_uplift(reactions_at: _ReactionsAt, position: LoadPosition) -> float:
    return -min(reactions_at(position))
