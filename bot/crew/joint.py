"""A joint of a job, as its row in the client's list gave it. It is stored, so it only gains fields with defaults."""

from datetime import datetime

from pydantic import Field

from bot.draft import Draft
from bot.hazards import Hazard
from bot.language import Text, Translations, translated
from bot.records import Record
from engine.base import Model, Positive
from engine.units import TorqueUnit


class ListedTorque(Model):
    """The row's own figure. For a range it is the middle, and `most_nm` the top."""

    nm: Positive
    most_nm: Positive
    unit: TorqueUnit


class ListedRow(Model):
    """`draft` holds the row's inputs without its torque, and may lack some.

    A row with a `hazard` was declined, and one with a `problem` could not be read. Neither gets a figure.
    `problem` and `warnings` are in the language of whoever added the list, and `translations` has the others.
    `written` is the row's own text.
    """

    draft: Draft = Draft()
    torque: ListedTorque | None = None
    hazard: Hazard | None = None
    problem: str | None = None
    warnings: tuple[str, ...] = ()
    written: str = ""
    translations: Translations = Field(default_factory=dict)

    @property
    def problem_words(self) -> Text:
        return translated(self.problem or "", self.translations)

    @property
    def warning_words(self) -> list[Text]:
        return [translated(each, self.translations) for each in self.warnings]

    @property
    def with_its_torque(self) -> Draft:
        if self.torque is None:
            return self.draft
        given = {"intent": "check", "torque_nm": self.torque.nm, "torque_unit": self.torque.unit}
        return self.draft.model_copy(update=given)


class JobJoint(Record):
    """`source` is the list's file name. A revision sets `changed_at`, or `dropped_at` if it lacks a signed joint."""

    tag: str
    row: ListedRow = ListedRow()
    source: str = ""
    changed_at: datetime | None = None
    dropped_at: datetime | None = None

    def changed_since(self, moment: datetime) -> bool:
        """Whether what was computed or signed at that moment rests on a row that has been revised."""
        return self.changed_at is not None and self.changed_at > moment
