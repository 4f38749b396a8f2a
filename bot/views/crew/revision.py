"""What a list did to a job, or would do, and which of its rows need a look."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice

from bot.crew.access import MOST_JOINTS
from bot.crew.joint import ListedRow
from bot.crew.revision import Change, Remark, Revision, Trouble
from bot.language import Language, Text, Words, _, join, ngettext, pgettext, render, requoted
from bot.views.log import Cell
from bot.views.quantities import Show, torque_in
from bot.views.said import said_names
from bot.views.text import bold, lines, paragraphs

_MOST_NAMED = 5
_MOST_CHANGES = 8
_MOST_CHARACTERS = 40

TOO_MANY = _(
    "That would take the job past its limit of {most:,} joints. Split the work into two jobs: /job NAME starts one.",
    most=MOST_JOINTS,
)
# The short name for the file, and what became of such rows.
_TROUBLES: dict[Trouble, tuple[Text, Text]] = {
    "no_tag": (_("no tag"), _("Left out, for want of a tag")),
    "long_tag": (_("tag too long"), _("Left out, as the tag has over 60 characters")),
    "conflicting": (_("tag on rows that differ"), _("Rows that share a tag and differ, so it gives no figure")),
    "repeated": (_("repeated"), _("Repeated, and taken once")),
    "declined": (_("declined"), _("Declined, so the card says why and gives no figure")),
    "unread": (_("not read"), _("Not readable, so the card says why and gives no figure")),
    "failing": (_("fails a check"), _("Failing a check")),
    "lacking": (_("lacks an input"), _("Lacking an input, which the job's settings give or the card asks for")),
}


def _some(names: Iterable[str], separator: str = ", ") -> str:
    first = list(islice(names, _MOST_NAMED + 1))
    return separator.join([*first[:_MOST_NAMED], "…"] if len(first) > _MOST_NAMED else first)


def _group(what: Words, count: int, names: str) -> Text | None:
    return _("{what} ({count:,}): {names}", what=what, count=count, names=names) if count else None


def remarks_text(remarks: Sequence[Remark]) -> Text:
    def line(trouble: Trouble) -> Text | None:
        own = [each for each in remarks if each.trouble == trouble]
        names = dict.fromkeys(each.tag or " ".join(filter(None, each.cells))[:_MOST_CHARACTERS] for each in own)
        mark = "ℹ️ " if trouble in ("lacking", "repeated") else "⚠️ "
        return _group(mark + _TROUBLES[trouble][1], len(own), _some(names, "; " if "tag" in trouble else ", "))

    return lines(*map(line, _TROUBLES))


def remark_rows(titles: list[str], remarks: Sequence[Remark], language: Language) -> list[list[Cell]]:
    width = max([len(titles), *(len(each.cells) for each in remarks)])

    def line(cells: list[str], status: Words) -> list[Cell]:
        return [*cells, *[""] * (width - len(cells)), render(status, language)]

    return [line(titles, _("Job status")), *(line(each.cells, _TROUBLES[each.trouble][0]) for each in remarks)]


def _side(row: ListedRow, other: ListedRow) -> Text:
    """What this row has, and the other has not."""
    if row.hazard or row.problem:
        return join(": ", _("no figure"), row.written)
    fields = {field for field, value in row.draft.said().items() if getattr(other.draft, field) != value}
    fields |= {"size"} if "pitch_mm" in fields else set()
    torque = row.torque if row.torque != other.torque else None
    in_unit: Callable[[float], Words] = partial(torque_in, unit=torque.unit if torque else "N·m")
    parts = [
        *said_names(row.draft, fields, Show.choose(row.draft, None, "metric" if row.draft.is_metric else "inch")),
        in_unit(torque.nm) if torque else None,
        _("at most {torque}", torque=in_unit(torque.most_nm)) if torque and torque.most_nm > torque.nm else None,
        requoted(f"“{row.written}”") if row.written and row.written != other.written else None,
        *(word for word in row.draft.unread if word not in other.draft.unread),
        _("a warning") if _warnings(row) > _warnings(other) else None,
        _("an open question") if row.draft.doubts and row.draft.doubts != other.draft.doubts else None,
    ]
    return join(", ", *parts) if any(parts) else _("nothing")


def _warnings(row: ListedRow) -> int:
    return len(row.warnings) + len(row.draft.cautions)


def _change_line(change: Change, language: Language, *, is_signed: bool) -> str:
    old, new = (render(_side(a.row, b.row), language)[:100] for a, b in (change, change[::-1]))
    return f"{'✍️' if is_signed else '•'} {change.old.tag}: {old} → {new}"


def _signed_line(revision: Revision, keys: Iterable[str]) -> Text | None:
    signed = [key for key in keys if key in revision.signed]
    tags = (revision.changed[key].old.tag if key in revision.changed else revision.missing[key].tag for key in signed)
    return _group(_("✍️ Signed, so the record stays and the joint is flagged"), len(signed), _some(tags))


def _returned_line(revision: Revision) -> Text | None:
    return _group(_("Back in the list"), len(revision.returned), _some(each.tag for each in revision.returned.values()))


def preview(job: str, file: str, revision: Revision, remarks: Sequence[Remark], language: Language) -> Text:
    added, changed, missing = revision.added, revision.changed, revision.missing
    first = sorted(changed, key=lambda key: key not in revision.signed)[:_MOST_CHANGES]
    kept = [each.tag for key, each in missing.items() if key in revision.signed]
    return paragraphs(
        bold(_("What {file} would change in {job}", file=file, job=job)),
        lines(
            _group(_("Added"), len(added), _some(each.tag for each in added.values())),
            _returned_line(revision),
            _("Changed ({count:,}):", count=len(changed)) if changed else None,
            *(_change_line(changed[key], language, is_signed=key in revision.signed) for key in first),
            "…" if len(changed) > len(first) else None,
            _group(_("Missing from this list"), len(missing), _some(each.tag for each in missing.values())),
        ),
        lines(
            _signed_line(revision, changed),
            _group(_("✍️ Signed and missing, so flagged and not removed"), len(kept), _some(kept)),
        ),
        remarks_text(remarks),
        _("With the missing ones kept: {refusal}", refusal=TOO_MANY)
        if revision.size_after(removes=False) > MOST_JOINTS
        else None,
        _("Nothing has changed yet."),
    )


def change_rows(revision: Revision, language: Language) -> Iterator[list[Cell]]:
    def line(key: str, tag: str, what: Words, old: Words = "", new: Words = "") -> list[Cell]:
        return [tag, *(render(each, language) for each in (what, old, new, _("yes") if key in revision.signed else ""))]

    nothing = ListedRow()
    yield [
        render(each, language)
        for each in (_("Tag"), pgettext("column heading", "Change"), _("Was"), _("Becomes"), _("Signed"))
    ]
    for key, (old, new) in revision.changed.items():
        yield line(
            key, old.tag, pgettext("one joint, in a cell", "Changed"), _side(old.row, new.row), _side(new.row, old.row)
        )
    for key, joint in revision.added.items():
        yield line(key, joint.tag, pgettext("one joint, in a cell", "Added"), new=_side(joint.row, nothing))
    for key, joint in revision.returned.items():
        yield line(key, joint.tag, pgettext("one joint, in a cell", "Back in the list"))
    for key, joint in revision.missing.items():
        yield line(
            key, joint.tag, pgettext("one joint, in a cell", "Missing from this list"), _side(joint.row, nothing)
        )


def outcome(job: str, revision: Revision, remarks: Sequence[Remark], column: str, *, removes: bool) -> Text:
    added, changed, size = len(revision.added), len(revision.changed), revision.size_after(removes=removes)
    removed = revision.size_before + added - size
    flagged = [*revision.changed, *(revision.missing if removes else ())]
    done = [
        ngettext("{count:,} joint added", "{count:,} joints added", added) if added else None,
        ngettext("{count:,} joint changed", "{count:,} joints changed", changed) if changed else None,
        ngettext("{count:,} joint removed", "{count:,} joints removed", removed) if removed else None,
    ]
    example = next((each.tag for each in revision.added.values()), None)
    return paragraphs(
        lines(
            bold(join("", job, ": ", join(", ", *done) if any(done) else _("no joint added or changed"), ".")),
            ngettext("It has {count:,} joint.", "It has {count:,} joints.", size) if revision.size_before else None,
            _returned_line(revision),
            _signed_line(revision, flagged),
        ),
        remarks_text(remarks),
        _(
            "The tags are from the column “{column}”. Type one, such as {tag}, for its card. /board shows the rest.",
            column=column,
            tag=example,
        )
        if example
        else None,
    )
