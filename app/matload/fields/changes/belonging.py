"""What a value belongs to in one case: this product, this kind of load."""

from typing import NamedTuple

from matload.fields.field_list import CASE_FIELDS
from matload.grammar.conditions import is_mat
from matload.grammar.field import Draft, Part
from matload.model.loading import GUIDE_SPACINGS

EACH_LOAD = "each"


class Home(NamedTuple):
    """A field's value carries over between two cases in which its home is the same."""

    name: str
    owners: tuple[str, ...]


def load_meaning(load_case: str) -> str:
    """An applied load means the same in all cases for which this is the same."""
    return EACH_LOAD if load_case in (*GUIDE_SPACINGS, "point", "track") else load_case


def home_of(name: str, draft: Draft) -> Home:
    owners = {
        Part.MEMBER: "mat" if is_mat(draft) else draft.word("product"),
        Part.PRODUCT: draft.word("product"),
        Part.SUPPORT: draft.word("support"),
        Part.LOAD: load_meaning(draft.word("case")),
    }
    return Home(name, tuple(owners[part] for part in CASE_FIELDS[name].part))
