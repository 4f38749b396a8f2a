"""Makes the pictures and documents that the dialogue asks for. Slow, so the bot calls it off the event loop.

A new kind of document needs only its case in `document_file`. It then runs in a worker, like the others.
"""

import json
import re
from collections.abc import Callable
from pathlib import PurePath
from typing import Any, NamedTuple

from sqlalchemy import Connection, Engine

from bot.crew.handover import Handover
from bot.dialogue.messages import BoltList, Document, Export, JobLog, ListNeeds, Picture, PocketBook, Report
from bot.interview.pocket_pages import pages_of
from bot.language import ENGLISH, Language, Words, _, join, language_of, ngettext, render
from bot.lists import compute, in_chat
from bot.lists.chart_files import chart_text
from bot.lists.sheet import Unreadable
from bot.lists.site_table import is_a_site_table, read_site_table
from bot.lists.template import TEMPLATE, template_rows
from bot.records import Records
from bot.storage.crew.own_part import OwnPart
from bot.storage.database import UNAVAILABLE, open_database
from bot.storage.user_records import UserRecords
from bot.views.crew.spec import SEND_IT_AGAIN, TO_SPEC
from bot.views.documents.sheets import csv_file, xlsx_file
from bot.views.log import log_headings, log_rows
from bot.views.quantities import Show

# What a waiting worker loads, so that an ordinary report need not wait for it.
PRELOADED = ("bot.jobs", "bot.views.documents.report", "bot.views.pictures.draw", "openpyxl")

_ROWS_AT_ONCE = 500
_TYPE_THE_CHART = _("Send the chart alone as CSV, or type its points. Your answers so far are kept.")
_NOT_IN_THE_JOB = _("You are no longer in that job, so I made no file. /job lists yours.")

OnProgress = Callable[[int, int], None]


class File(NamedTuple):
    """A file that comes in parts names the job for its `next_part`."""

    name: str
    content: bytes
    caption: str | None = None
    next_part: Document | None = None


class Made(NamedTuple):
    """What a job has for the user: `texts`, and then the file. A refusal is a text alone."""

    file: File | None = None
    texts: tuple[str, ...] = ()
    # For texts alone that are no refusal.
    is_done: bool = False


def file_name(title: str, extension: str) -> str:
    stem = re.sub(r"[^\w-]+", "-", title).strip("-")[:60]
    return f"{stem or 'torquebot'}.{extension}"


def list_file_name(uploaded: str, *, is_workbook: bool) -> str:
    return file_name(f"{PurePath(uploaded).stem}-torques", "xlsx" if is_workbook else "csv")


def picture_file(picture: Picture, language: Language) -> File:
    from bot.views.pictures.draw import draw

    return File(f"{picture.kind}.png", draw(picture, language))


def _report(job: Report, records: Records, language: Language) -> File | None:
    from bot.views.documents.report import report_pdf

    calculation = records.calculation(job.calculation_id)
    if calculation is None:
        return None
    name = file_name(f"torque {job.tag or calculation.result.joint.thread.name}", "pdf")
    return File(name, report_pdf(calculation, Show(job.units), job.tag, job.author, job.link, language))


def _job_log(job: JobLog, records: UserRecords, language: Language) -> File | None:
    entries = records.entries(job.job)
    if not entries:
        return None
    name = file_name(f"torque-log {job.job}", job.format)
    missing = len(records.entry_bodies(job.job)) - len(entries)
    gap = ngettext(
        "⚠️ {count} entry could not be read, and is missing from this log.",
        "⚠️ {count} entries could not be read, and are missing from this log.",
        missing,
    )
    caption = render(gap, language) if missing > 0 else None
    if job.format == "pdf":
        from bot.views.documents.job_log import job_log_pdf

        return File(name, job_log_pdf(entries, language), caption)
    rows = [log_headings(language), *log_rows(entries, language)]
    content = csv_file(rows) if job.format == "csv" else xlsx_file(rows, render(_("Torque log"), language))
    return File(name, content, caption)


def _handover(job: Handover, connection: Connection, user_id: int, language: Language) -> File | None:
    from bot.handover import handover_part

    part = handover_part(job, connection, user_id, language)
    return part and File(file_name(part.title, part.extension), part.content, part.caption, part.next_part)


def _pocket_book(job: PocketBook, language: Language) -> File:
    from bot.views.documents.pocket_book import pocket_book_pdf

    return File("torque-pocket-book.pdf", pocket_book_pdf(pages_of(job.picks, job.units), language))


def _as_stored(body: str, *, with_nulls: bool = True) -> Any:
    """An export goes by the stored JSON, so that it also holds what this release cannot read."""

    def fields(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        return {name: value for name, value in pairs if with_nulls or value is not None}

    try:
        return json.loads(body, object_pairs_hook=fields)
    except ValueError:
        return body


def _own_part_in_jobs(records: UserRecords) -> list[dict[str, Any]]:
    part = OwnPart(records.connection, records.user_id)
    return [
        {
            "name": job.membership.job.name,
            "role": job.membership.role,
            "member_name": job.membership.name,
            "entries": [_as_stored(body, with_nulls=False) for body in part.signed(job)],
            "verdicts": [_as_stored(body) for body in part.verdicts(job)],
            "photos": part.photos(job),
        }
        for job in part.jobs
    ]


def _export(job: Export, records: UserRecords) -> File:
    everything = {
        "format": 1,
        "profile": _as_stored(records.profile_body() or job.profile.model_dump_json()),
        "open_question": job.open_question,
        "calculations": [_as_stored(body, with_nulls=False) for body in records.calculation_bodies()],
        "tags": {tag.name: tag.calculation_id for tag in records.tags()},
        "share_links": records.share_tokens(),
        "tools": [_as_stored(body) for body in records.tool_bodies()],
        "log_entries": [_as_stored(body) for body in records.entry_bodies()],
        "jobs": _own_part_in_jobs(records),
    }
    return File("torquebot-data.json", json.dumps(everything, ensure_ascii=False).encode())


def document_file(job: Document, engine: Engine, user_id: int, language: Language = ENGLISH) -> File | None:
    """None where the records have been deleted since the job was asked for, or are no longer the user's to read."""
    if isinstance(job, PocketBook):
        return _pocket_book(job, language)
    with engine.connect() as connection:
        records = UserRecords(connection, user_id)
        match job:
            case Report():
                return _report(job, records, language)
            case JobLog():
                return _job_log(job, records, language)
            case Handover():
                return _handover(job, connection, user_id, language)
            case Export():
                return _export(job, records)
    title = render(_("Bolt list"), language)
    return File("bolt-list-template.xlsx", xlsx_file(template_rows(language), title, text_columns=len(TEMPLATE[0])))


def way_on(job: Document | BoltList) -> Words:
    """What to try after a job was too much for its worker."""
    match job:
        case BoltList(chart_of=str()):
            return _TYPE_THE_CHART
        case BoltList():
            return _("Split the list, or save it alone as CSV, and send it again.")
        case PocketBook():
            return _("Pick fewer stud grades or flange classes: /table.")
        case Handover(format="pdf"):
            return _("Try /handover again when the bot is less busy. Its XLSX is much lighter.")
        case JobLog(format="pdf" | "xlsx"):
            return _("The same log as CSV is much lighter: /jobs.")
    return _("Try again later, or tell whoever runs this bot.")


# These two run in a worker. A language cannot be pickled, so they take its code, and give back plain text.
def make_document(
    job: Document, database_url: str, user_id: int, language_code: str, on_progress: OnProgress
) -> Made | None:
    """None while the database is away."""
    engine = open_database(database_url)
    try:
        language = language_of(language_code)
        file = document_file(job, engine, user_id, language)
        if file is None and isinstance(job, Handover):
            return Made(texts=(render(_NOT_IN_THE_JOB, language),))
        return Made(file)
    except UNAVAILABLE:
        return None
    finally:
        engine.dispose()


def make_list(job: BoltList, content: bytes, language_code: str, on_progress: OnProgress) -> Made | ListNeeds:
    """The computed list, or the question that must be asked first."""
    language = language_of(language_code)
    try:
        if job.chart_of:
            return ListNeeds(job=job, asks="chart", text=chart_text(content))
        if job.spec_of:
            return ListNeeds(job=job, asks="spec", table=read_site_table(content, "".join(job.fills), language))
        if not job.asked and is_a_site_table(content):
            return Made(texts=(render(TO_SPEC, language),))
        table = compute.table_or_question(content, job)
    except Unreadable as problem:
        advice = _TYPE_THE_CHART if job.chart_of else _("/template gives an example.")
        advice = SEND_IT_AGAIN if job.spec_of else advice
        return Made(texts=(render(join(" ", problem.reason, advice), language),))
    if isinstance(table, ListNeeds):
        return table
    computed: list[compute.Computed] = []
    for start in range(0, len(table.rows), _ROWS_AT_ONCE):
        rows = table.rows[start : start + _ROWS_AT_ONCE]
        done = compute.compute_rows(table.heading, rows, job.fills, job.units, language, job.tools)
        if needs := compute.question_about(done, job):
            return needs
        computed += done
        on_progress(len(computed), len(table.rows))
    output = compute.output_file(table, computed, language, as_workbook=table.is_workbook)
    name = list_file_name(job.file.name, is_workbook=table.is_workbook)
    texts = in_chat.messages(table, computed, language) if job.pasted else ()
    return Made(File(name, output, compute.summary(table, computed, language)), tuple(texts))
