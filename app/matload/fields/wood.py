"""Sawn wood: the fields of its design values, and the Wood or Plank that they give."""

from collections.abc import Callable
from dataclasses import dataclass

from matload.fields.aluminum import stock_default
from matload.grammar.conditions import (
    by_stresses,
    by_supplier,
    is_board,
    is_bridge,
    is_plank,
    is_sawn,
    is_scaffold,
    is_wood,
    on_ground,
)
from matload.grammar.field import REQUIRED, Draft, Field, Group, ValueOwner
from matload.grammar.numbers import letters_and_digits
from matload.grammar.quantities import Typed
from matload.grammar.readers import Amount, Choice, Flag, Reader, Reading, Text
from matload.grammar.words import match_word
from matload.language.catalogue import marked
from matload.model.notes import Term, refusal
from matload.model.plank import SCAFFOLD_FACTOR, Plank, Scaffold, Wood
from matload.model.quantity import PCF, Kind
from matload.products.lumber import (
    GRADES,
    SCAFFOLD_SPECIES,
    TIMBER_GRADES,
    faces_of,
    scaffold_grades,
    species_of,
)

_LONGEST_NAME = 60
# Plain "hemlock" is refused as ambiguous. Neither eastern nor western hemlock is weaker in every
# design value, so there is no safe default.
_ANY_HEMLOCK = ("hemlock", "pruche")


@dataclass(frozen=True, slots=True)
class _ChoiceOrName(Choice):
    """Reads one of the options, or keeps any other name as it was typed."""

    def read(self, typed: Typed) -> Reading:
        code = match_word(typed.text, self.options)
        return Reading(code, code) if code else Text(_LONGEST_NAME).read(typed)


@dataclass(frozen=True, slots=True)
class _Species(Choice):
    """Reads a listed species. For any other, the message asks for its design values."""

    def read(self, typed: Typed) -> Reading:
        if letters_and_digits(typed.text) in _ANY_HEMLOCK:
            hemlocks = tuple(Term(name) for name in self.options if "Hem" in name)
            raise refusal("", "ambiguous-species", text=typed.text.strip(), choices=hemlocks)
        if (code := match_word(typed.text, self.options)) is None:
            text, choices = typed.text.strip()[:_LONGEST_NAME], tuple(map(Term, self.options))
            raise refusal("", "unlisted-species", text=text, choices=choices)
        return Reading(code, code)


def _name_reader(draft: Draft, options: tuple[str, ...], listed: type[Choice] = Choice) -> Reader:
    """The reader of a species or grade. It accepts any name if Fb, Fv and E are all given."""
    has_values = all(draft.given(name) for name in ("fb", "fv", "e"))
    return _ChoiceOrName(options) if has_values else listed(options)


def _listed_species(draft: Draft) -> tuple[str, ...]:
    timbers = species_of("timbers")
    listed = (*species_of("dimension-lumber"), *timbers) if is_plank(draft) else timbers
    return tuple(dict.fromkeys(listed))


def _grade_reader(draft: Draft) -> Reader:
    if not is_plank(draft):
        return _name_reader(draft, TIMBER_GRADES)
    for_scaffolds = draft["species"] == SCAFFOLD_SPECIES
    return _name_reader(draft, (*GRADES, *scaffold_grades()) if for_scaffolds else GRADES)


def _default_grade(draft: Draft) -> str | None:
    species = draft.word("species")
    return None if species and species not in _listed_species(draft) else REQUIRED


def _may_be_braced(draft: Draft) -> bool:
    """Whether to ask about lateral bracing, which matters for a plank deeper than it is wide."""
    if not is_plank(draft):
        return False
    deep = (draft.number("thickness") or 0.0) > (draft.number("width") or 0.0)
    return deep or bool(draft["on-edge"]) or draft.given("braced")


def _stress_field(
    name: str,
    label: str,
    help_text: str,
    least: float,
    most: float,
    applies: Callable[[Draft], object] = by_stresses,
) -> Field:
    reader = Amount(Kind.STRESS, least, most)
    return Field(
        name, label, help_text, Group.ADVANCED, reader, applies, belongs_to=ValueOwner.PRODUCT
    )


WOOD_FIELDS = (
    Field(
        "species",
        marked("Species"),
        marked(
            "Takes its design values from the NDS Supplement. One that is not listed needs Fb, Fv "
            "and E."
        ),
        Group.MEMBER,
        lambda d: _name_reader(d, _listed_species(d), _Species),
        is_sawn,
        lambda d: REQUIRED if d.given("grade") else None,
    ),
    Field(
        "grade",
        marked("Grade"),
        marked("As stamped on the wood."),
        Group.MEMBER,
        _grade_reader,
        lambda d: is_sawn(d) and (d.given("species") or d.given("grade")),
        _default_grade,
    ),
    Field(
        "on-edge",
        marked("On edge"),
        marked("The wide face is vertical."),
        Group.MEMBER,
        Flag(),
        is_plank,
        lambda d: "no" if d.given("size") else None,
        outdated_by=("width", "thickness"),
    ),
    Field(
        "braced",
        marked("Braced"),
        marked("The compressed edge is held sideways all along, as by a nailed deck."),
        Group.MEMBER,
        Flag(),
        _may_be_braced,
        "no",
    ),
    Field(
        "wet",
        marked("Wet service"),
        marked("The wood stays above 19 % moisture."),
        Group.MEMBER,
        Flag(),
        is_sawn,
        lambda d: "yes" if is_bridge(d) or on_ground(d) else "no",
        belongs_to=ValueOwner.SITE,
    ),
    Field(
        "incised",
        marked("Incised"),
        marked("The faces are slit to take a preservative, which weakens lumber."),
        Group.ADVANCED,
        Flag(),
        is_sawn,
        "no",
        belongs_to=ValueOwner.PRODUCT,
    ),
    Field(
        "scaffold-factor",
        marked("Scaffold factor"),
        marked("Multiplies Fb, so that a plank holds four times its load. 1 leaves it out."),
        Group.ADVANCED,
        Amount(Kind.NUMBER, 0.5, 1),
        is_scaffold,
        f"{SCAFFOLD_FACTOR:g}",
    ),
    _stress_field(
        "fb",
        marked("Bending Fb"),
        marked("Replaces the catalogue's value, and takes no size or flat-use factor."),
        50,
        20_000,
    ),
    _stress_field("fv", marked("Shear Fv"), marked("Replaces the catalogue's value."), 10, 5000),
    _stress_field(
        "fc-perp",
        marked("Bearing Fc⊥"),
        marked("Compression perpendicular to the grain."),
        25,
        10_000,
        is_wood,
    ),
    Field(
        "e",
        marked("Modulus E"),
        marked("The modulus of elasticity."),
        Group.ADVANCED,
        Amount(Kind.STRESS, 1e5, 3e7),
        lambda d: not by_supplier(d),
        lambda d: stock_default("alloy", "e", "psi")(d) if is_board(d) else None,
        belongs_to=ValueOwner.PRODUCT,
    ),
    Field(
        "density",
        marked("Unit weight"),
        marked("Replaces the catalogue's value."),
        Group.ADVANCED,
        Amount(Kind.DENSITY, 5 * PCF, 600 * PCF),
        belongs_to=ValueOwner.PRODUCT,
    ),
)


def wood_of(draft: Draft) -> Wood:
    """The draft's species, grade, service conditions and own design values."""
    return Wood(
        species=draft.word("species") or None,
        grade=draft.word("grade") or None,
        wet=bool(draft["wet"]),
        fb=draft.number("fb"),
        fv=draft.number("fv"),
        e=draft.number("e"),
        fc_perp=draft.number("fc-perp"),
        density=draft.number("density"),
        incised=bool(draft["incised"]),
    )


def plank_of(draft: Draft) -> Plank:
    """The draft's sawn plank. Raises InputError."""
    if size := draft.word("size"):
        thickness, width = faces_of(size)
        if draft["on-edge"]:
            thickness, width = width, thickness
    else:
        thickness, width = draft.required("thickness"), draft.required("width")
        if draft["on-edge"] and thickness < width:
            raise refusal("on-edge", "does-not-apply")
    wood = wood_of(draft)
    if wood.species is None and wood.fb is None:
        raise refusal("species", "needs-values")
    scaffold = None
    if is_scaffold(draft):
        factor = draft.required("scaffold-factor")
        scaffold = Scaffold(draft.word("rules"), bool(draft["tested"]), factor)
    length, braced = draft.number("length"), bool(draft["braced"])
    return Plank(
        width,
        thickness,
        wood,
        length,
        scaffold,
        braced=braced,
        layers=draft.count("layers"),
        side_by_side=draft.count("planks"),
    )
