"""A conversation's state. It is stored as JSON, so a field may be added with a default, and none removed."""

from datetime import date, datetime
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from bot.actions import Action, from_first_release
from bot.crew.signed import Check
from bot.crew.specs import TableRead
from bot.dialogue.looked_up import LookedUp
from bot.dialogue.messages import BoltList, ColumnSample
from bot.draft import Draft, Size
from bot.hazards import Hazard
from bot.interview.pocket_picks import Picks
from bot.interview.several import Row
from bot.interview.steps import Mode
from bot.language import Translations
from bot.records import JointRef, Tool
from engine.base import Model


class Place(Model):
    """A point that Back returns to. `page` is a question opened by a button, in place of the derived one.

    With `rows`, the question is for several bolts at once, and `draft` is the first of theirs that asks it.
    """

    draft: Draft = Draft()
    page: str | None = None
    mode: Mode = "line"
    rows: tuple[Row, ...] = ()


class Wizard(Model):
    """`card` is the draft of the card that this started from, and `follows_on` says that it did so by typed words."""

    kind: Literal["wizard"] = "wizard"
    here: Place = Place()
    history: tuple[Place, ...] = ()
    card: Draft | None = None
    follows_on: bool = False
    of_joint: JointRef | None = None


class TagForm(Model):
    kind: Literal["tag"] = "tag"
    calculation_id: str


class LogForm(Model):
    """A log entry being filled in. `settled` are the optional fields that were answered or skipped."""

    kind: Literal["log"] = "log"
    calculation_id: str
    job: str | None = None
    tag: str | None = None
    applied_nm: float | None = None
    specified_nm: float | None = None
    passes: str | None = None
    wrench: str | None = None
    calibrated: date | None = None
    who: str | None = None
    time_zone: str | None = None
    corrects: str | None = None
    tool: str | None = None
    pump_mpa: float | None = None
    pump_a_mpa: float | None = None
    translations: Translations = Field(default_factory=dict)
    settled: tuple[str, ...] = ()
    editing: str | None = None


class ToolForm(Model):
    """A tool being added or changed. `steps` are the questions still to ask, the open one first.

    `unitless` are a chart's figures that wait for their units. `skipped` stood among its points, and was none.
    """

    kind: Literal["tool"] = "tool"
    tool: Tool
    steps: tuple[str, ...]
    unitless: str = ""
    skipped: tuple[str, ...] = ()


class ForgetForm(Model):
    kind: Literal["forget"] = "forget"


class ListForm(Model):
    kind: Literal["list"] = "list"
    job: BoltList
    asks: str
    columns: tuple[ColumnSample, ...] = ()


class PocketForm(Model):
    kind: Literal["pocket_book"] = "pocket_book"
    picks: Picks = Picks()


class CrewForm(Model):
    """A question about a job. Each answer to it passes the job's gate again."""

    job_id: str


class SignForm(CrewForm):
    """A job's entry being filled in. `photos` are JPEGs in base64."""

    kind: Literal["sign"] = "sign"
    joint_key: str
    entry_id: str
    log: LogForm
    checks: tuple[Check, ...] = ()
    photos: tuple[str, ...] = ()


class SendBackForm(CrewForm):
    kind: Literal["send_back"] = "send_back"
    entry_id: str
    tag: str


class SpecForm(CrewForm):
    """/spec. It waits for a table, or `asks` for a setting, or about the table that `job` has `read`."""

    kind: Literal["spec"] = "spec"
    asks: str = "table"
    job: BoltList | None = None
    read: TableRead | None = None
    name: str = ""
    revision: str = ""


Form = Annotated[
    Wizard | SpecForm | TagForm | LogForm | ForgetForm | ListForm | PocketForm | ToolForm | SignForm | SendBackForm,
    Field(discriminator="kind"),
]


class Refusal(Model):
    """The joint that was last declined."""

    code: Hazard
    size: Size | None = None
    at: datetime


class Table(Model):
    """The last table of several bolts. `at` is set until another answer follows it."""

    id: str
    rows: tuple[Row, ...]
    is_finished: bool
    at: datetime | None = None

    def superseded(self) -> "Table | None":
        """Only an unfinished row's button still needs it."""
        return None if self.is_finished else self.model_copy(update={"at": None})


def _as_an_action(stored: object) -> object:
    return from_first_release(stored) if isinstance(stored, str) else stored


class State(Model):
    """A wizard button carries `revision` and an index into `offered`, so a stale one changes nothing."""

    form: Form | None = None
    revision: str = ""
    offered: tuple[Annotated[Action, BeforeValidator(_as_an_action)], ...] = ()
    last_card: str | None = None
    last_card_at: datetime | None = None
    refusal: Refusal | None = None
    table: Table | None = None
    # The gasket, grade and friction of the last joint of each kind.
    last_answers: dict[str, dict[str, str | float]] = Field(default_factory=dict)
    looked_up: LookedUp | None = None
    # The last few lists that were offered to a crew's job.
    job_lists: tuple[BoltList, ...] = ()
    # The update that last set each field of the draft, so that one delivered late cannot undo it.
    set_by: dict[str, int] = Field(default_factory=dict)
