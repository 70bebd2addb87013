"""A load table in words, the same for the window, the terminal and the exports."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property
from math import prod
from typing import NamedTuple

from matload.fields.echo import field_label, setting_of, value_text
from matload.grammar.quantities import Typed
from matload.language.locale import Locale
from matload.model.case import Case
from matload.model.loading import GUIDE_SPACINGS
from matload.model.notes import Gap, Level, Note
from matload.model.result import CRUSHING, TIPPING, Limit, Verdict
from matload.products.soils import named_soils
from matload.report.limits import limit_name
from matload.report.ratings import inputs_text, problems_text, rating_lines
from matload.report.soils import soil_text
from matload.report.summary import load_meaning
from matload.report.text import columns
from matload.report.verdicts import NOTE_SIGNS, VERDICT_SIGNS, shown_level, signed, verdict_word
from matload.studies.load_table import LoadTable
from matload.studies.ratings import Rating

WARNS = NOTE_SIGNS[Level.WARNING]
_MOST_LABELS_LISTED = 8
_NOTE_MARKS = "ᵃᵇᶜᵈᵉᶠᵍʰʲᵏᵐⁿᵖʳˢᵗᵘᵛʷˣʸᶻ"


class _Notes(NamedTuple):
    lines: list[str]
    marks: Mapping[int, str]  # by cell


class TableLayout:
    """A rated load table as text: its headings, cells, legend and notes."""

    def __init__(self, table: LoadTable, locale: Locale) -> None:
        self.table, self.locale = table, locale
        self._ratings = {i: cell.rating for i, cell in enumerate(table.cells) if cell.rating}
        self._kinds = {rating.allowable.kind for rating in self._ratings.values()}
        self.labels = {
            name: [self._label(name, typed) for typed in values]
            for name, values in table.plan.swept.items()
        }
        self._errors_by_cell = {
            index: problems_text(cell.problems, locale)
            for index, cell in enumerate(table.cells)
            if cell.problems
        }
        self._footnotes = {
            cause: number
            for number, cause in enumerate(dict.fromkeys(self._errors_by_cell.values()), 1)
        }

    def given_text(self, name: str, typed: Typed) -> str:
        """A field's value as it is displayed, or as it was typed if it could not be read."""
        found = self.table.understood.get((name, typed))
        return value_text(name, found, self.locale) if found else typed.text

    def _label(self, name: str, typed: Typed) -> str:
        found = self.table.understood.get((name, typed))
        if name == "case" and found and found.text in GUIDE_SPACINGS:
            return self.locale.tr("Case {number}", number=found.text)
        return self.given_text(name, typed)

    @property
    def title(self) -> str:
        title = self.locale.tr("Allowable load")
        unit = self.locale.symbol(next(iter(self._kinds)))
        return title if self.mixes_units else f"{title} ({unit})"

    @property
    def mixes_units(self) -> bool:
        """Whether the loads are of more than one kind, such as forces and pressures."""
        return len(self._kinds) > 1

    @cached_property
    def headings(self) -> list[str]:
        """The headings of the swept fields down the side, then of the columns of loads."""
        down = [self._field_label(name) for name in self.table.down]
        return down + (self.labels[self.table.across] if self.table.across else [self.title])

    @cached_property
    def across_label(self) -> str:
        """The label of the field that varies from column to column."""
        return self._field_label(self.table.across)

    @cached_property
    def _setting(self) -> tuple[str, ...]:
        """The load case and support, if all cells share them. Some field labels depend on these."""
        settings = (setting_of(rating.basis) for rating in self._ratings.values())
        return tuple(each[0] for each in zip(*settings, strict=True) if len(set(each)) == 1)

    def _field_label(self, name: str) -> str:
        return field_label(name, self.locale, *self._setting)

    def row_labels(self, row: int) -> list[str]:
        return [self.label_at(row * self.table.width, name) for name in self.table.down]

    def label_at(self, index: int, name: str) -> str:
        return self.labels[name][self.table.place(index, name)]

    def _limit_name(self, rating: Rating) -> str:
        return limit_name(rating.governs, rating.basis, self.locale)

    def marks(self, index: int) -> str:
        """The marks after a rated cell's load.

        They are the governing limit's initial, the signs of `flags_legend`, and note letters.
        """
        rating = self._ratings[index]
        warns = WARNS if rating.warnings and not rating.fails else ""
        sign = VERDICT_SIGNS[rating.verdict] if rating.verdict else ""
        counted = self._notes.marks.get(index, "")
        return self._limit_name(rating)[0] + "*" * rating.capped + warns + sign + counted

    def cell(self, index: int) -> tuple[str, str]:
        """The load, rounded down, and its marks. A cell with an error has its footnote number."""
        if (rating := self._ratings.get(index)) is None:
            return "—", f"({self._footnotes[self._errors_by_cell[index]]})"
        shown = self.locale.allowable if self.mixes_units else self.locale.allowable_number
        return shown(rating.allowable), self.marks(index)

    def cell_name(self, index: int, but: str = "") -> str:
        """The cell's varied values, as in "16 ft · 8 in", leaving out the field `but`."""
        return " · ".join(self.label_at(index, name) for name in self.labels if name != but)

    def cell_lines(self, index: int) -> list[str]:
        """The cell's name, then its rating in full or the reason why it has none."""
        rating = self._ratings.get(index)
        about = rating_lines(rating, self.locale) if rating else [self._errors_by_cell[index]]
        return [line for line in (self.cell_name(index), *about) if line]

    @cached_property
    def fixed(self) -> str:
        """One line with the inputs that do not vary, and the defaults that every cell shares."""
        understood = self.table.understood
        given = [
            (name, understood[name, typed])
            for name, typed in self.table.plan.fixed.items()
            if (name, typed) in understood
        ]
        first, *others = (rating.defaults for rating in self._ratings.values())
        shared = set(first).intersection(*others)
        inputs = given + [each for each in first if each in shared]
        return inputs_text(inputs, self.locale, " · ", self._setting)

    def _values(self, name: str) -> Sequence[Typed]:
        plan = self.table.plan
        return plan.swept.get(name) or ([plan.fixed[name]] if name in plan.fixed else [])

    @property
    def products(self) -> str:
        named = [self.given_text("mat", typed) for typed in self._values("mat")]
        named = named or [self.given_text("product", typed) for typed in self._values("product")]
        return ", ".join(named) or self.locale.term(self.some_case.member.product)

    @property
    def soils(self) -> list[str]:
        """How to tell each named soil on site."""
        found = (self.table.understood.get(("soil", typed)) for typed in self._values("soil"))
        names = (each.text for each in found if each and each.text in named_soils())
        return [soil_text(name, self.locale) for name in dict.fromkeys(names)]

    @property
    def load_cases(self) -> list[Case]:
        """One case for each kind of load."""
        cases: dict[str, Case] = {}
        for rating in self._ratings.values():
            cases.setdefault(rating.basis.loading.name, rating.basis)
        order = [self.table.understood.get(("case", typed)) for typed in self._values("case")]
        places = {found.text: place for place, found in enumerate(order) if found}
        return sorted(cases.values(), key=lambda case: places.get(case.loading.name, 0))

    @cached_property
    def limits(self) -> dict[str, str]:
        """Each limit that governs somewhere, with its key, such as "M = Moment"."""
        names: dict[str, dict[str, None]] = {limit: {} for limit in (*Limit, CRUSHING, TIPPING)}
        for rating in self._ratings.values():
            names[rating.governs][self._limit_name(rating)] = None
        return {
            limit: ", ".join(f"{name[0]} = {name}" for name in found)
            for limit, found in names.items()
            if found
        }

    @cached_property
    def flags_legend(self) -> list[str]:
        locale, ratings = self.locale, self._ratings.values()
        capped = any(each.capped for each in ratings)
        warned = any(each.warnings and not each.fails for each in ratings)
        verdicts = {each.verdict for each in ratings}
        return [
            *["* " + locale.tr("The manufacturer's rating governs")] * capped,
            *[f"{WARNS} {locale.tr('See the warning')}"] * warned,
            *(signed(each, verdict_word(each, locale)) for each in Verdict if each in verdicts),
        ]

    @property
    def gaps(self) -> list[Gap]:
        """Every check that could not be made in at least one cell."""
        return list(dict.fromkeys(gap for rating in self._ratings.values() for gap in rating.gaps))

    @property
    def some_case(self) -> Case:
        """The case of the first rated cell."""
        return next(iter(self._ratings.values())).basis

    @property
    def legend(self) -> str:
        letters = self.locale.labelled(
            self.locale.tr("Governed by"), ", ".join(self.limits.values())
        )
        return " · ".join([letters, *self.flags_legend])

    @cached_property
    def bases(self) -> list[str]:
        """Lines that give the unit of the allowable loads, and say what load they refer to."""
        cells: dict[str, list[int]] = defaultdict(list)
        for index, rating in self._ratings.items():
            unit = self.locale.symbol(rating.allowable.kind)
            cells[f"{unit} {load_meaning(rating.basis, self.locale)}"].append(index)
        lines = [self._with_cells_named(text, indices) for text, indices in cells.items()]
        if len(lines) == 1:
            return [self.locale.labelled(self.locale.tr("Load basis"), lines[0])]
        return lines

    @property
    def cases(self) -> list[str]:
        """The guides' cases in full, as their headings give only a number."""
        full = [self.given_text("case", typed) for typed in self.table.plan.swept.get("case", ())]
        named = [text for text in full if text not in self.labels["case"]]
        return [" · ".join(named)] if named else []

    @property
    def refusals(self) -> list[str]:
        """The numbered footnotes that say why some cells could not be rated."""
        return [f"({number}) {cause}" for cause, number in self._footnotes.items()]

    @property
    def notes(self) -> list[str]:
        """The table's notes, most serious first.

        Notes that differ only in their figures are quoted once.
        """
        return self._notes.lines

    @property
    def warnings(self) -> list[str]:
        """The lines of `notes` that are failures or warnings."""
        return [line for line in self.notes if line[0] in (NOTE_SIGNS[Level.FAILURE], WARNS)]

    @cached_property  # read for every cell
    def _notes(self) -> _Notes:
        found: dict[str, dict[int, Note]] = defaultdict(dict)
        for index, rating in self._ratings.items():
            for note in rating.notes:
                found[note.code][index] = note
        levels, letters = list(Level), iter(_NOTE_MARKS)
        lines, marks = [], defaultdict[int, str](str)
        for notes in sorted(
            found.values(), key=lambda notes: levels.index(shown_level(next(iter(notes.values()))))
        ):
            first, note = next(iter(notes.items()))
            text, place = self.locale.note(note), self._name_cells(list(notes))
            if place is None:
                place = self._cell_count_text(len(notes))
                if letter := next(letters, ""):
                    place = self.locale.tr("{cells} marked {mark}", cells=place, mark=letter)
                for index in notes:
                    marks[index] += letter
            if any(other != note for other in notes.values()):
                example = self.locale.tr("for example {cell}", cell=self.cell_name(first))
                place = f"{place or self.locale.tr('In every cell')}, {example}"
            text = self.locale.labelled(place, text) if place else text
            lines.append(f"{NOTE_SIGNS.get(shown_level(note), '–')} {text}")
        return _Notes(lines, marks)

    def _cell_count_text(self, count: int) -> str:
        return self.locale.tr_count("In {count} cell", "In {count} cells", count)

    def _with_cells_named(self, text: str, indices: Sequence[int]) -> str:
        """Says which cells the text is about, unless it is about all."""
        place = self._name_cells(indices)
        return (
            text
            if place == ""
            else self.locale.labelled(place or self._cell_count_text(len(indices)), text)
        )

    def _name_cells(self, indices: Sequence[int]) -> str | None:
        """Names these cells by their row and column labels.

        Returns "" if they are all the rated cells, and None if they do not form a block of rows
        and columns or would need too many labels.
        """
        if len(indices) == len(self._ratings):
            return ""
        places = {name: {self.table.place(i, name) for i in indices} for name in self.labels}
        some = {name: at for name, at in places.items() if len(at) < len(self.labels[name])}
        refused = sum(
            all(self.table.place(index, name) in at for name, at in some.items())
            for index in self._errors_by_cell
        )
        is_block = len(indices) + refused == prod(map(len, places.values()))
        if not is_block or sum(map(len, some.values())) > _MOST_LABELS_LISTED:
            return None
        named = (", ".join(self.labels[name][i] for i in sorted(at)) for name, at in some.items())
        return " · ".join(named)


def table_text(layout: TableLayout) -> str:
    """All that `table` prints: the title, the grid, the legend and the notes."""
    table = layout.table
    cells = [layout.cell(index) for index in range(len(table.cells))]
    longest = max(len(load) for load, _ in cells)
    texts = [f"{load:>{longest}} {marks}" for load, marks in cells]
    rows = [
        [*layout.row_labels(row), *texts[row * table.width : (row + 1) * table.width]]
        for row in range(table.height)
    ]
    above = [[""] * len(table.down) + [layout.across_label] + [""] * (table.width - 1)]
    if table.across in ("", "case"):
        above = []
    blocks = [
        [layout.title, layout.fixed],
        [columns([*above, layout.headings, *rows])],
        [layout.legend, *layout.cases, *layout.bases, *layout.refusals],
        layout.notes,
    ]
    return "\n\n".join("\n".join(block) for block in blocks if block)
