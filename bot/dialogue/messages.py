"""What goes into a turn and what comes out. These wait in the inbox and the outbox as JSON."""

from typing import Annotated, Literal

from pydantic import Field, JsonValue

from bot.actions import Style
from bot.crew.handover import Handover
from bot.crew.photos import FetchPhoto, KeptPhoto, PhotoFetched
from bot.crew.specs import TableRead
from bot.interview.pocket_picks import Picks
from bot.records import Calculation, LogEntry, Profile, Tool
from bot.views.drawings import BoltCircle, Chart, EngagedLength, HeadMarks, Progress, TorqueTable
from engine.base import Model
from engine.units import System

MOST_LIST_BYTES = 5 * 1024 * 1024


class Typed(Model):
    """`overheard` marks group talk that was not addressed to the bot."""

    kind: Literal["typed"] = "typed"
    text: str
    overheard: bool = False


class Pressed(Model):
    kind: Literal["pressed"] = "pressed"
    data: str


class Uploaded(Model):
    """`handle` is whatever the channel needs to fetch the file."""

    kind: Literal["uploaded"] = "uploaded"
    handle: str
    name: str
    size: int


class Unusable(Model):
    kind: Literal["unusable"] = "unusable"
    what: Literal["edit", "media", "voice", "card"]


class InlineQuery(Model):
    kind: Literal["inline"] = "inline"
    text: str


class Refused(Model):
    """Stands in for an update that was not let through, or that kept failing."""

    kind: Literal["refused"] = "refused"
    why: Literal["stranger", "too_fast", "failed", "anonymous"]
    contact: str = ""
    inline: bool = False


class IntoJob(Model):
    """A list's way into a crew's job. "replace" also removes the joints that it lacks, and "show" changes nothing.

    `seen` is the digest of the changes that the lead was shown.
    """

    job_id: str
    does: Literal["add", "replace", "show"] = "add"
    seen: str = ""


class BoltList(Model):
    """A job: compute a list. `fills` answer for whole columns; `asked` are the columns already asked about.

    `columns` say which column is which, as "2=size". `pasted` is the list as CSV, where it came as a message.
    A row may name one of `tools`. With `chart_of`, the file is that tool's chart, and the job only fetches its text.
    """

    kind: Literal["list"] = "list"
    file: Uploaded
    fills: tuple[str, ...] = ()
    asked: tuple[str, ...] = ()
    units: System | None = None
    columns: tuple[str, ...] = ()
    pasted: str | None = None
    chart_of: str | None = None
    # The job whose site's table the file is. `fills` is then its unit, if that was asked.
    spec_of: str | None = None
    tools: tuple[Tool, ...] = ()
    into: IntoJob | None = None


class ColumnSample(Model):
    """A column to ask about. They are numbered from 1, and `guess` is the kind that it seems to be."""

    number: int
    heading: str
    cells: tuple[str, ...] = ()
    guess: str | None = None


class ListNeeds(Model):
    """A list job's report that a whole column is missing, or that `columns` need a kind or a unit.

    For a tool's chart, it brings the file's `text`, and for a job's revised list the changes to confirm.
    """

    kind: Literal["list_needs"] = "list_needs"
    job: BoltList
    asks: str
    columns: tuple[ColumnSample, ...] = ()
    text: str = ""
    table: TableRead | None = None


Event = Annotated[
    Typed | Pressed | Uploaded | Unusable | InlineQuery | Refused | ListNeeds | PhotoFetched,
    Field(discriminator="kind"),
]


class Button(Model):
    label: str
    data: str
    style: Style | None = None


class Say(Model):
    """A text message.

    `slot` names a message of which a conversation has only one, such as the wizard. With `edit`, the text
    replaces the message whose button was pressed. `menu` sets the language of the user's command menu, and an empty
    one gives it back to the phone.
    """

    kind: Literal["say"] = "say"
    text: str
    buttons: tuple[tuple[Button, ...], ...] = ()
    slot: Literal["wizard"] | None = None
    edit: bool = False
    menu: str | None = None


class Report(Model):
    kind: Literal["report"] = "report"
    calculation_id: str
    units: System
    tag: str | None = None
    link: str | None = None
    author: str | None = None


class JobLog(Model):
    kind: Literal["job_log"] = "job_log"
    job: str
    format: Literal["xlsx", "csv", "pdf"]


class Export(Model):
    kind: Literal["export"] = "export"
    profile: Profile
    open_question: dict[str, JsonValue] | None = None


class Template(Model):
    kind: Literal["template"] = "template"


class PocketBook(Model):
    kind: Literal["pocket_book"] = "pocket_book"
    picks: Picks
    units: System | None = None


Picture = Chart | BoltCircle | TorqueTable | HeadMarks | EngagedLength | Progress
Document = Report | JobLog | Export | Template | PocketBook | Handover
Reply = Annotated[Say | Picture | Document | BoltList | FetchPhoto | KeptPhoto, Field(discriminator="kind")]


class InlineAnswer(Model):
    title: str
    description: str
    text: str


class SaveTag(Model):
    name: str
    calculation_id: str


class SaveShare(Model):
    token: str
    calculation_id: str


class DeleteTool(Model):
    id: str


class Forget(Model):
    pass


class CancelJobs(Model):
    ids: tuple[int, ...]


Write = CancelJobs | Calculation | LogEntry | Profile | SaveTag | SaveShare | Tool | DeleteTool | Forget
