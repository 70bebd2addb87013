"""The colours of the window, light and dark, and of the sheet."""

from dataclasses import dataclass, replace
from typing import NamedTuple, assert_never

from matload.model.result import CRUSHING, Limit, Verdict


class Tint(NamedTuple):
    """A text colour, `ink`, and the pale background, `wash`, that goes with it."""

    ink: str
    wash: str


@dataclass(frozen=True, slots=True)
class Theme:
    """Every colour of the window or the sheet, as #rrggbb."""

    dark: bool
    window: str
    surface: str
    border: str
    text: str
    muted: str
    accent: str
    on_accent: str
    accent_wash: str
    good: str
    good_wash: str
    bad: str
    bad_wash: str
    caution: str
    caution_wash: str
    wood: str
    metal: str
    soil: str
    machine: str
    # One colour for each limit. A letter or a word always names the limit too.
    moment: str
    shear: str
    deflection: str
    bearing: str
    tipping: str
    manufacturer: str

    def of_limit(self, governs: str) -> str:
        """The colour of a limit's curve and bar. Crushing has the colour of bearing."""
        return str(getattr(self, Limit.BEARING if governs == CRUSHING else governs))

    def of_verdict(self, verdict: Verdict) -> Tint:
        """Green for a pass, amber for a partial pass and red for a failure."""
        match verdict:
            case Verdict.PASS:
                return Tint(self.good, self.good_wash)
            case Verdict.PARTIAL:
                return Tint(self.caution, self.caution_wash)
            case Verdict.FAIL:
                return Tint(self.bad, self.bad_wash)
            case _:
                assert_never(verdict)


LIGHT = Theme(
    dark=False,
    window="#f3f4f6",
    surface="#ffffff",
    border="#d5d9df",
    text="#1a2029",
    muted="#5b6573",
    accent="#1560a8",
    on_accent="#ffffff",
    accent_wash="#e3eefa",
    good="#17703d",
    good_wash="#e2f4e8",
    bad="#b3261e",
    bad_wash="#fdeae8",
    caution="#8a5400",
    caution_wash="#fdf0cf",
    wood="#e2b676",
    metal="#b9c2cc",
    soil="#8a7356",
    machine="#f2c230",
    moment="#7b4bb7",
    shear="#0f7f78",
    deflection="#1560a8",
    bearing="#a85f12",
    tipping="#b3261e",
    manufacturer="#3f4a59",
)

DARK = Theme(
    dark=True,
    window="#1a1d22",
    surface="#23272e",
    border="#3c434d",
    text="#e8ebef",
    muted="#a2acb9",
    accent="#6fb1f2",
    on_accent="#10161d",
    accent_wash="#26394e",
    good="#6fd397",
    good_wash="#1f3a2b",
    bad="#ff9088",
    bad_wash="#472624",
    caution="#f0b855",
    caution_wash="#43351a",
    wood="#b98c4e",
    metal="#8894a1",
    soil="#a68f72",
    machine="#c9a028",
    moment="#bd9af0",
    shear="#55cfc4",
    deflection="#6fb1f2",
    bearing="#eba659",
    tipping="#ff9088",
    manufacturer="#c5cdd8",
)

PAPER = replace(LIGHT, window="#ffffff", text="#000000", muted="#4a515b", border="#b8bec6")
