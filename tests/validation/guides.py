"""The makers' printed cells beside our calculation, and the families in which they differ."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import matload
from matload.model.loading import OFFSET_CASES
from matload.model.plank import Wood
from matload.model.quantity import FOOT, PCF
from matload.products.printed import PrintingFault, end_support_cells, heavy_cells, soil_cells
from tests.validation.springs import Model, allowable


@cache
def computed(cell):
    return matload.rate(cell.as_case()).computed


def agrees(cell, load):
    if cell.track_width:
        return abs(load - cell.load) <= 0.1 * cell.load
    return abs(load - cell.load) <= 0.05 * cell.load + 100


def agreeing(cells, load_of=computed):
    return sum(bool(agrees(cell, load_of(cell))) for cell in cells)


def all_cells():
    return (*soil_cells(), *end_support_cells(), *heavy_cells())


def tables():
    return {
        "On soil, centred": [cell for cell in soil_cells() if cell.case not in OFFSET_CASES],
        "On soil, offset": [cell for cell in soil_cells() if cell.case in OFFSET_CASES],
        "On end supports": end_support_cells(),
        "Heavy sections": heavy_cells(),
    }


def on_springs(**guess):
    return lambda cell: allowable(cell, Model(**guess))


def _nearer_the_end(cell):
    return allowable(cell, Model(shift=-12 if cell.length < 20 * FOOT else -6))


def _as_offset(cell):
    # On a 12 ft mat, case 2 stands where case 5 does, and prints nearly the same.
    same_loads = cell.case == "2" and cell.length == 12 * FOOT
    return replace(cell, case="5") if same_loads else cell


def _as_heavy_as_the_thickest(cell):
    case = cell.as_case()
    mat = replace(case.member, wood=Wood(density=52 * PCF * 7.5 / cell.thickness))
    return matload.rate(replace(case, member=mat)).computed


class Family(NamedTuple):
    """`retried` calculates a cell as the cause suggests. A cell is in the first family it fits."""

    name: str
    cause: str
    holds: Callable
    retried: Callable | None = None


FAMILIES = (
    Family(
        "rigmat cells over 1.5 times ours, or above their own 4 in row",
        "Misprints, such as 15.3 kip between neighbours of 1.9",
        lambda cell: (
            cell.load > 1.5 * computed(cell) or PrintingFault.ABOVE_LOOSER_LIMIT in cell.doubts
        ),
    ),
    Family(
        "rigmat, case 2, 30 and 40 ft",
        "Each load spread over 2 ft, unlike the other cells",
        lambda cell: cell.case == "2" and cell.length >= 30 * FOOT,
        on_springs(load_length=24),
    ),
    Family(
        "2.75 in mats up to 24 ft, offset",
        "Loads nearer the end than on thicker mats: by 12 in up to 16 ft, else by 6 in",
        lambda cell: (
            cell.thickness < 3 and cell.length < 30 * FOOT and _as_offset(cell).case in OFFSET_CASES
        ),
        lambda cell: _nearer_the_end(_as_offset(cell)),
    ),
    Family(
        "Case 6, 12 and 16 ft",
        "Deflection read at the first spring, 6 in from the tip",
        lambda cell: cell.case == "6" and cell.length < 20 * FOOT,
        on_springs(),
    ),
    Family("The rest on soil", "None found", lambda cell: not (cell.span or cell.track_width)),
    Family(
        "On end supports",
        "Every thickness given the weight of the 7.5 in mat",
        lambda cell: cell.span is not None,
        _as_heavy_as_the_thickest,
    ),
    Family(
        "Heavy sections",
        "Springs at whole feet: the one under the edge of a 4 or 6 ft track adds to the shear",
        lambda cell: cell.track_width is not None,
        on_springs(at_ends=True),
    ),
)


def families():
    found = {family: [] for family in FAMILIES}
    for cell in all_cells():
        found[next(family for family in FAMILIES if family.holds(cell))].append(cell)
    return found
