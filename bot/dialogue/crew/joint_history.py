"""Shows a joint's history and photos. A button names an entry, which is only looked for in the member's job."""

from base64 import b64encode
from collections.abc import Sequence

from bot.crew.access import Act, Membership
from bot.crew.photos import KeptPhoto
from bot.crew.signed import History, Signed, SignedEntry
from bot.dialogue.crew import hooks
from bot.dialogue.turn import Key, Turn, crew_key
from bot.language import Words, _, pgettext
from bot.views.crew.signed import history_text, photo_count
from bot.views.text import bold, lines

_ENTRIES_PER_PAGE = 4


def history_key(membership: Membership, entry: SignedEntry) -> Key:
    return crew_key(membership, _("History"), "hist", entry.id)


def next_key(membership: Membership) -> Key:
    return crew_key(membership, _("What's next"), "board", "next")


def witness_key(membership: Membership, entry: SignedEntry) -> Key:
    return crew_key(membership, pgettext("button, a verb", "Witness"), "wit", entry.id, "primary")


def photos_key(membership: Membership, entry: SignedEntry, label: Words) -> Key:
    return crew_key(membership, label, "pics", entry.id)


def tell_member(turn: Turn, membership: Membership, user_id: int, text: Words, keys: Sequence[Key]) -> bool:
    """Says whether they were told. Someone who has left the job hears nothing more of it."""
    is_told = user_id != turn.user_id and any(each.user_id == user_id for each in turn.crew.members(membership))
    if is_told:
        turn.tell(user_id, text, [keys])
    return is_told


def find_entry(
    turn: Turn, membership: Membership, entry_id: str, *, locked: bool = False
) -> tuple[History, SignedEntry] | None:
    """With `locked`, the history holds until this turn is committed."""
    signed = turn.crew.reader(Signed, membership)
    if (key := signed.joint_of(entry_id)) is not None:
        if locked:
            turn.crew.lock(membership, key)
        history = signed.history(key)
        if entry := history.entry(entry_id):
            return history, entry
    turn.toast = turn.worded(_("This job has no such entry. Type the joint's tag."))
    return None


def send_photos(turn: Turn, membership: Membership, history: History, entry: SignedEntry) -> None:
    signed = turn.crew.reader(Signed, membership)
    for photo_id in history.photo_ids.get(entry.id, ()):
        if jpeg := signed.photo(photo_id):
            turn.replies.append(KeptPhoto(id=photo_id, jpeg=b64encode(jpeg).decode()))


@hooks.button("pics", Act.READ)
def _photos(turn: Turn, membership: Membership, entry_id: str) -> None:
    if found := find_entry(turn, membership, entry_id):
        history, entry = found
        count = photo_count(len(history.photo_ids.get(entry.id, ()))) or _("That entry has no photos.")
        turn.say(lines(bold(f"{entry.job} · {entry.tag}"), entry.who, count))
        send_photos(turn, membership, history, entry)


def _show_page(turn: Turn, membership: Membership, history: History, end: int) -> None:
    start, entries = max(end - _ENTRIES_PER_PAGE, 0), history.entries
    keys = [
        [photos_key(membership, entry, _("📷 Photos of entry {number}", number=number))]
        for number, entry in enumerate(entries[start:end], start + 1)
        if entry.id in history.photo_ids
    ]
    earlier = [crew_key(membership, _("Earlier entries"), "older", entries[start - 1].id)] if start else []
    turn.say(history_text(history, start, end), [*keys, earlier])


@hooks.button("hist", Act.READ)
def _history(turn: Turn, membership: Membership, entry_id: str) -> None:
    if found := find_entry(turn, membership, entry_id):
        _show_page(turn, membership, found[0], len(found[0].entries))


@hooks.button("older", Act.READ)
def _earlier(turn: Turn, membership: Membership, entry_id: str) -> None:
    if found := find_entry(turn, membership, entry_id):
        history, entry = found
        _show_page(turn, membership, history, history.entries.index(entry) + 1)
