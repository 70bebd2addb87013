"""How a soil report's words were read, in notes."""

from matload.model.notes import Gap, Level, Term
from matload.model.quantity import Kind, Quantity
from matload.model.steps import Working
from matload.model.support import Ground, GroundTest
from matload.products.soils import described_grounds

# With these, the strength is a guess at what the report means.
_DOUBTS = ("clay-not-described", "test-is-a-bound", "test-of-another-layer", "test-of-another-soil")
_KINDS = {GroundTest.SPT: Kind.NUMBER, GroundTest.CBR: Kind.NUMBER, GroundTest.PHI: Kind.ANGLE}


def note_reading(ground: Ground, working: Working) -> None:
    """Notes which soil class or test was taken from the report, and anything doubtful in it."""
    written, remarks, unread = ground.report
    if written and ground.test:
        working.note(
            "ground-read-by-test",
            soil=Term("as-sand" if ground.is_sand else "as-clay"),
            test=Term(f"test:{ground.test}"),
            reading=Quantity(ground.reading, _KINDS.get(ground.test, Kind.PRESSURE)),
        )
    elif written and ground.description in described_grounds():
        working.note("ground-read-as", ground=Term(ground.description))
    doubt = Gap("ground-strength", "ground", assumed=True)
    if unread:
        working.gap(doubt, "figure-not-used", Level.WARNING, text=unread[:60])
    for code in remarks:
        if code in _DOUBTS:
            working.gap(doubt, code, Level.WARNING)
        else:
            working.note(code)
