from matload.language.locale import Locale
from matload.paper.layout.application import application
from matload.paper.layout.blocks import Block, paginate, scaled
from matload.paper.sheet.working import step
from matload.report.sheets.contents import sheet_of
from tests.report.sheet_cases import rated


def heights(*blocks):
    return [page.height for page in paginate(blocks, 100)]


def test_a_page_is_filled_to_its_height():
    assert heights(Block(60), Block(40), Block(1)) == [100, 1]


def test_a_heading_is_not_left_at_the_foot_of_a_page():
    assert heights(
        Block(80), Block(10, keep_with_next=True), Block(5, keep_with_next=True), Block(20)
    ) == [
        80,
        35,
    ]


def test_a_table_that_runs_on_repeats_its_heading():
    header = Block(10, keep_with_next=True)
    assert heights(header, *[Block(40, heading=header)] * 3) == [90, 50]


def test_a_long_formula_and_its_numbers_each_keep_to_one_line():
    application(screen=False)
    for name in ("duerr", "aluminum", "bridge"):
        for line in sheet_of(rated(name), None, Locale("fr", "si")).working:
            assert step(line, 706).height <= 3 * 13 + 5, line.name  # on A4


def test_a_reduced_table_keeps_its_heading_in_proportion():
    header = Block(20, keep_with_next=True)
    rows = [scaled(each, 0.5) for each in (header, *[Block(80, heading=header)] * 3)]
    assert heights(*rows) == [90, 50]
