"""What is kept for a user. It is stored as JSON: any change but an added field with a default needs a revision."""

from datetime import date, datetime
from typing import Any, Literal, NamedTuple, Protocol

from pydantic import Field
from pydantic.json_schema import SkipJsonSchema

from bot.draft import Draft
from bot.language import Text, Translations, translated
from engine.base import Model
from engine.hydraulic import WrenchChart
from engine.result import Result
from engine.units import System

# ISO 6789's default interval, where the owner has set no other.
CALIBRATION_DAYS = 365
MOST_TOOLS = 30

ToolKind = Literal["hand", "hydraulic", "tensioner"]


class Record(Model):
    """`original` is the stored JSON, where a newer release put more in it. A copy is stored with those fields."""

    original: SkipJsonSchema[dict[str, Any] | None] = Field(default=None, exclude=True, repr=False)


class Profile(Record):
    """`tools` holds each tool's name by its id, so that a line can be searched for them without a query."""

    units: System | None = None
    job: str | None = None
    name: str | None = None
    wrench: str | None = None
    calibrated: date | None = None
    time_zone: str | None = None
    tools: dict[str, str] = Field(default_factory=dict)
    current_job: str | None = None
    # Chosen with /language. Without it, replies follow the phone.
    language: str | None = None


class Tool(Record):
    """A tool, whoever keeps it. A tensioner has its area, or else its rated load at its rated pressure."""

    id: str
    name: str = ""
    kind: ToolKind | None = None
    chart: WrenchChart | None = None
    min_nm: float | None = None
    max_nm: float | None = None
    area_mm2: float | None = None
    rated_load_n: float | None = None
    rated_mpa: float | None = None
    serial: str | None = None
    calibrated: date | None = None


class JointRef(Model):
    """Names a joint of a crew's job. It grants nothing: the job is looked up, and gated, at each use."""

    job_id: str
    key: str
    tag: str
    # The last revision of its row that was seen.
    changed_at: datetime | None = None


class Calculation(Record):
    """What was said and what was computed from it. It never changes.

    `from_newer_release` marks one with an input that this release does not know. Its result can be shown,
    but computing from its draft or its joint would leave that input out.
    """

    id: str
    created_at: datetime
    draft: Draft
    result: Result
    of_joint: JointRef | None = None
    from_newer_release: SkipJsonSchema[bool] = Field(default=False, exclude=True)


class LogEntry(Record):
    """A joint recorded as done. A correction is a new entry that names the one it `corrects`."""

    id: str
    job: str
    tag: str
    calculation_id: str
    joint: str
    units: System
    calculated_nm: float | None
    specified_nm: float | None
    applied_nm: float | None
    passes: str | None
    wrench: str | None
    calibrated: date | None
    who: str
    at: datetime
    time_zone: str
    corrects: str | None = None
    tool: str | None = None
    # A hydraulic wrench's last pass, or a tensioner's pressure B.
    pump_mpa: float | None = None
    pump_a_mpa: float | None = None
    # What the entry is judged by: the user's own torque, the card's pressures, and the job's tolerance as a share.
    given_nm: float | None = None
    card_pump_mpa: float | None = None
    card_pump_a_mpa: float | None = None
    tolerance: float | None = None
    # The top of a specified range, whose middle is `specified_nm`.
    specified_most_nm: float | None = None
    # Whether the calculation fails a check. The first release did not store it.
    failed: bool | None = None
    translations: Translations = Field(default_factory=dict)

    @property
    def joint_words(self) -> Text:
        return translated(self.joint, self.translations)

    @property
    def passes_words(self) -> Text | None:
        return translated(self.passes, self.translations) if self.passes else None

    @property
    def calibration_overdue(self) -> bool:
        return is_overdue(self.calibrated, self.at.date())


def is_overdue(calibrated: date | None, today: date) -> bool:
    return calibrated is not None and (today - calibrated).days > CALIBRATION_DAYS


def name_key(name: str) -> str:
    """Tags and job names match whatever their case and spacing."""
    return " ".join(name.casefold().split())


class Tag(NamedTuple):
    name: str
    calculation_id: str


class JobSummary(NamedTuple):
    """`entry_id` is one of the job's entries, and stands for the job on a button."""

    name: str
    entries: int
    entry_id: str


class Records(Protocol):
    """One user's records, read-only. Only `shared` reaches past them, and only with a link's token."""

    def calculation(self, calculation_id: str) -> Calculation | None: ...
    def calculations(self, most: int | None = None) -> list[Calculation]: ...
    def tagged(self, name: str) -> Tag | None: ...
    def tags(self) -> list[Tag]: ...
    def shared(self, token: str) -> Calculation | None: ...
    def share_tokens(self, calculation_id: str | None = None) -> dict[str, str]: ...
    def tool(self, tool_id: str) -> Tool | None: ...
    def jobs(self) -> list[JobSummary]: ...
    def files_under_way(self) -> tuple[int, ...]: ...
    def entry(self, entry_id: str) -> LogEntry | None: ...
    def entries(self, job: str | None = None) -> list[LogEntry]: ...
