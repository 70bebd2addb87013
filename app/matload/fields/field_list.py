"""The one list of fields behind the form, the flags, the batch columns and the job file."""

from matload.fields.aluminum import ALUMINUM_FIELDS
from matload.fields.load import LOAD_FIELDS
from matload.fields.member import MEMBER_FIELDS
from matload.fields.stack import CROSSED_FIELDS, POSITION_ACROSS
from matload.fields.support import LIMIT_FIELDS, SUPPORT_FIELDS
from matload.fields.wood import WOOD_FIELDS
from matload.grammar.field import REQUIRED, Field, Group
from matload.grammar.readers import HEAVIEST_LOAD, Amount, Text
from matload.language.catalogue import marked
from matload.model.parts import by_name
from matload.model.quantity import FOOT, Kind

_NAME = Field(
    "name", marked("Name"), marked("Any text, to tell cases apart."), Group.ADVANCED, Text()
)

CASE_FIELDS = by_name(
    (
        *MEMBER_FIELDS,
        *WOOD_FIELDS,
        *ALUMINUM_FIELDS,
        *CROSSED_FIELDS,
        *SUPPORT_FIELDS,
        *LOAD_FIELDS,
        POSITION_ACROSS,
        *LIMIT_FIELDS,
        _NAME,
    )
)

ROAD_FIELDS = {
    field.name: field
    for field in (
        Field(
            "road-length",
            marked("Road length"),
            marked("Of the road or the pad, in the direction of travel."),
            Group.LOAD,
            Amount(Kind.LENGTH, FOOT, 1e6 * FOOT),
            default=REQUIRED,
        ),
        Field(
            "road-width",
            marked("Road width"),
            marked("Without it, the road is one mat's length wide."),
            Group.LOAD,
            Amount(Kind.LENGTH, FOOT, 1e4 * FOOT),
        ),
        Field(
            "truck-payload",
            marked("Truck payload"),
            marked("What one truck may carry."),
            Group.LOAD,
            Amount(Kind.WEIGHT, 100, HEAVIEST_LOAD),
            default="45000 lb",
        ),
        Field(
            "price",
            marked("Price per mat"),
            marked("In any currency."),
            Group.LOAD,
            Amount(Kind.NUMBER, 0, 1e7),
        ),
    )
}

ALL_FIELDS = CASE_FIELDS | ROAD_FIELDS
