"""A draft that starts from an outline reads just as one that starts from nothing."""

from random import Random

from matload.fields.field_list import CASE_FIELDS
from matload.fields.outline import case_draft
from matload.grammar.field import Draft

TEXTS = {
    "product": ["emtek", "emtek", "timber", "aluminum", "plank", "oak"],
    "length": ["12 ft", "16 ft", "4.9 m", "-3 ft", "long", " "],
    "thickness": ["5.5 in", "12 in", "140 mm", "3 kg"],
    "soil": ["SGM-1", "SGM-5", "40 psi/in"],
    "span": ["8 ft", "16 in"],
    "case": ["2", "5", "tracked", "outrigger", "uniform", "9"],
    "applied": ["5 kip", "50 psf"],
    "layers": ["1", "2"],
    "cu": ["500 psf", "0"],
    "deflection-limit": ["none", "2 in", "L/120"],
    "name": ["", "north", "pad 2"],
    "lenght": ["3 ft"],
}


def reading(draft):
    return draft.inputs(), draft.problems(), draft.applicable


def test_rows_that_give_the_same_fields():
    random = Random(0)
    for _ in range(60):
        names = [name for name in TEXTS if name == "product" or random.random() < 0.5]
        droppable = random.choice([(), names])
        entries = {name: random.choice(TEXTS[name]) for name in names}
        for name in random.choices(names, k=10):
            entries[name] = random.choice(TEXTS[name])
            plain = Draft(CASE_FIELDS, entries, droppable)
            assert reading(case_draft(entries, droppable)) == reading(plain), entries
