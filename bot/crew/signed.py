"""What is signed on a crew's joint. It is only ever added to: a correction or a verdict is a new record."""

from dataclasses import dataclass
from datetime import datetime
from hashlib import sha256
from typing import Literal, NamedTuple, Protocol

from pydantic import Field

from bot.crew.access import Act, CrewWrite
from bot.language import Text, Translations, translated
from bot.records import Calculation, LogEntry, Record

MOST_PHOTOS = 3

Status = Literal["open", "done", "witnessed", "sent_back"]
Basis = Literal["specified", "given", "published", "calculated"]
Check = Literal["alignment", "passes", "further_pass", "tensioner_steps"]


def author_mark(entry_id: str, user_id: int) -> str:
    return sha256(f"{entry_id}:{user_id}".encode()).hexdigest()[:16]


class SignedEntry(LogEntry):
    """An entry of a shared job. It holds all that its certificate needs, so it outlives its author's own records.

    `source` names the document of a specified figure. `checks` were ticked off in the checklist.
    `alongside` is someone else's entry for the same work. `author_id` comes from the row, where /forget clears it.
    `mark` names nobody, but still stops an author who comes back from witnessing the entry.
    """

    job_id: str
    joint_key: str
    author_id: int = Field(default=0, exclude=True)
    mark: str = ""
    calculation: Calculation
    basis: Basis = "calculated"
    source: str | None = None
    checks: tuple[Check, ...] = ()
    alongside: str | None = None

    def is_by(self, user_id: int) -> bool:
        return 0 < self.author_id == user_id or self.mark == author_mark(self.id, user_id)


class Verdict(Record):
    """An inspector's word on one entry. One that is sent back has a `reason`."""

    id: str
    entry_id: str
    outcome: Literal["witnessed", "sent_back"]
    author_id: int = Field(default=0, exclude=True)
    who: str
    at: datetime
    reason: str | None = None
    translations: Translations = Field(default_factory=dict)

    @property
    def reason_words(self) -> Text:
        return translated(self.reason or "", self.translations)


class History(NamedTuple):
    """One joint's records, oldest first. `photo_ids` are by the id of their entry."""

    entries: tuple[SignedEntry, ...]
    verdicts: tuple[Verdict, ...]
    photo_ids: dict[str, tuple[str, ...]]

    @property
    def latest(self) -> SignedEntry | None:
        """The entry that stands."""
        return self.entries[-1] if self.entries else None

    def entry(self, entry_id: str) -> SignedEntry | None:
        return next((each for each in self.entries if each.id == entry_id), None)

    def verdict_on(self, entry: SignedEntry) -> Verdict | None:
        return next((each for each in reversed(self.verdicts) if each.entry_id == entry.id), None)

    @property
    def status(self) -> Status:
        if self.latest is None:
            return "open"
        verdict = self.verdict_on(self.latest)
        return verdict.outcome if verdict else "done"

    @property
    def work(self) -> tuple[SignedEntry, ...]:
        """The entries since the joint was last sent back. Whoever made one had a hand in the joint as it is."""
        undone = {each.entry_id for each in self.verdicts if each.outcome == "sent_back"}
        start = max((number for number, each in enumerate(self.entries, 1) if each.id in undone), default=0)
        return self.entries[start:]

    def beside(self, entry: SignedEntry) -> list[SignedEntry]:
        """The last entry of each other person who logged the same work."""
        named = self.entry(entry.alongside or "")
        last = {(each.author_id, each.who): each for each in (named, *self.work) if each}
        return [each for author, each in last.items() if author != (entry.author_id, entry.who)]


class Signed(Protocol):
    def history(self, joint_key: str) -> History: ...
    def joint_of(self, entry_id: str) -> str | None: ...
    def photo(self, photo_id: str) -> bytes | None: ...


@dataclass(frozen=True)
class AddEntry(CrewWrite):
    """Makes its joint "done". The joint's lock is held, here as in the two writes below."""

    needs = Act.LOG
    entry: SignedEntry
    flagged: bool


@dataclass(frozen=True)
class AddVerdict(CrewWrite):
    needs = Act.WITNESS
    joint_key: str
    verdict: Verdict


@dataclass(frozen=True)
class AddPhoto(CrewWrite):
    needs = Act.LOG
    id: str
    entry_id: str
    jpeg: bytes
