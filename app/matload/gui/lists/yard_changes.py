"""Carries edits of this computer's yard over to the open job."""

from dataclasses import replace

from matload.fields.changes.following import MatChange, followed
from matload.fields.echo import error_text
from matload.fields.named_rows import name_key, renamed_rows
from matload.fields.yard import YardMat, mats_used
from matload.files.job import SavedCase
from matload.gui.document import Action, Document


class YardChanges:
    """Tracks the yard's mats through a run of edits. Make it before the first of them.

    Call `note` after each edit, and `follow` after the last. `first_seen` holds each mat as it was
    before the edits, keyed by its current name.
    """

    def __init__(self, document: Document) -> None:
        self._document, self._kept = document, document.kept_yard
        self._first_rows = self._rows = self._kept.rows
        self._first_yard = self._kept.for_cases()
        self.first_seen: dict[str, YardMat] = {}
        self.note()

    def note(self) -> None:
        """Records the mats that the last edit renamed or added."""
        for old, new in renamed_rows(self._rows, self._kept.rows).items():
            self.first_seen.pop(new, None)  # a removed mat may have had the new name
            if old in self.first_seen:
                self.first_seen[new] = self.first_seen.pop(old)
        for mat in self._kept.for_cases():
            self.first_seen.setdefault(name_key(mat.name), mat)
        self._rows = self._kept.rows

    def follow(self) -> None:
        """Updates the cases that use the changed mats, and announces what was not updated."""
        document, tr = self._document, self._document.locale.tr
        changes = [
            MatChange(old, new)
            for name, old in self.first_seen.items()
            if (new := self._kept.mat(name)) and new.entries != old.entries
        ]
        cases = tuple(_followed_case(case, changes) for case in document.job.cases)
        lines, actions = [], []
        if cases == document.job.cases:
            document.changed.emit()
        else:
            document.change_job(replace(document.job, cases=cases))
            lines.append(tr("This job now uses the mats as you changed them."))
            actions.append(Action(tr("Undo"), document.undo))
        if names := self._outdated_mat_names():
            lines.append(tr("This job keeps its own copy of {names}.", names="; ".join(names)))
        if self._bid_is_behind():
            lines.append(tr("The bid keeps its own mats and prices until you update them there."))
        if self._kept.error:
            lines.append(error_text(self._kept.error, document.locale))
        if lines:
            document.announce(" ".join(lines), *actions)

    def _outdated_mat_names(self) -> list[str]:
        """Returns the names of the job's mats that no longer match the yard's after the edits."""

        def values(mat: YardMat | None) -> object:
            return mat and mat.entries

        used = mats_used(case.fields for case in self._document.job.cases)
        names = dict.fromkeys(each.name for each in used if not self._kept.holds(each))
        return [n for n in names if values(self._first_yard.get(n)) != values(self._kept.mat(n))]

    def _bid_is_behind(self) -> bool:
        """Whether the bid's own copy of the yard lacks any of these edits."""
        bid, before, now = self._document.job.bid, self._first_rows, self._kept.rows
        lacks_new = any(row not in bid.yard for row in now if row not in before)
        has_old = any(row in bid.yard for row in before if row not in now)
        return bool(bid.yard or bid.areas) and (lacks_new or has_old)


def _followed_case(case: SavedCase, changes: list[MatChange]) -> SavedCase:
    fields = followed(case.fields, changes) if changes else case.fields
    return case if fields == case.fields else replace(case, fields=fields, outcome=None)
