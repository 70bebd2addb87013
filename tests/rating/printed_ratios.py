"""`python -m tests.rating.printed_ratios` rewrites the tables' `over_computed` column."""

import csv
from pathlib import Path

from matload.products.data import rows
from matload.products.printed import end_support_cells, heavy_cells, soil_cells
from matload.rating.methods.elastic import computed_load

TABLES = Path(__file__).parents[2] / "tables"


def rewrite(name, cells):
    listed = [
        row | {"over_computed": f"{cell.load / computed_load(cell.as_case()):.4g}"}
        for row, cell in zip(rows(name), cells, strict=True)
    ]
    with (TABLES / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, listed[0], lineterminator="\n")
        writer.writeheader()
        writer.writerows(listed)


if __name__ == "__main__":
    rewrite("mats-on-soil", soil_cells())
    rewrite("mats-on-end-supports", end_support_cells())
    rewrite("heavy-mats-on-soil", heavy_cells())
