"""What the lead has set for a whole job. It is stored, so a field may be added with a default, and none removed."""

from bot.records import Record, Tool
from engine.base import Model
from engine.friction import Lubricant
from engine.joint import Gasket

MOST_FIGURES = 10_000


class TableNote(Model):
    """The document that the job's torques come from."""

    name: str
    revision: str = ""
    figures: int = 0

    @property
    def document(self) -> str:
        """As it is cited on paper, in any language."""
        return f"{self.name} rev {self.revision}" if self.revision else self.name


class JobSettings(Record):
    """`tools` are copies, so that members can use them and the lead's own stay private."""

    gasket: Gasket | None = None
    grade: str | None = None
    lubricant: Lubricant | None = None
    passes: tuple[float, ...] | None = None
    # How far an applied torque may be from the card's, either way.
    tolerance_percent: float | None = None
    tools: tuple[Tool, ...] = ()
    table: TableNote | None = None
    # Of the handover. Without it, each member gets their own.
    handover_language: str | None = None
