"""The `torquebot` command. Each subcommand imports what it needs, so that `ask` starts fast."""

import io
import json
import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

if TYPE_CHECKING:
    from bot.dialogue.messages import ColumnSample
    from bot.interview.oneshot import Response
    from bot.language import Language, Words
    from bot.settings import Settings

NO_ANSWER, CANNOT_RUN = 1, 2
_COLUMN_KINDS = "thread, pipe, class, grade, lubricant, gasket, torque, preload, qty, tag, remarks, ignore"

# Pretty tracebacks print local variables, the token among them.
app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)


def _fail(message: object) -> NoReturn:
    print(message, file=sys.stderr)
    raise typer.Exit(CANNOT_RUN)


@contextmanager
def _configured() -> Iterator["Settings"]:
    """The settings, with whatever an operator must put right turned into a plain message."""
    from bot.settings import BadSetting, load_settings
    from bot.storage.database import StorageProblem

    try:
        yield load_settings()
    except (BadSetting, StorageProblem) as problem:
        _fail(problem)


def _write(path: Path, content: bytes, language: "Language") -> None:
    from bot.language import _

    try:
        path.write_bytes(content)
    except OSError as error:
        _fail(_("Cannot write {path}: {reason}.", path=str(path), reason=str(error.strerror)).render(language))


def _language(code: str) -> "Language":
    from bot.language import codes, language_named

    return language_named(code) or _fail(f"No such language: {code}. The codes are: {', '.join(codes())}.")


_Lang = Annotated[str, typer.Option("--lang", metavar="CODE", help="The reply's language, such as ru, es, pt or de.")]


@app.callback(invoke_without_command=True)
def default(context: typer.Context, version: Annotated[bool, typer.Option("--version")] = False) -> None:
    """Tightening torques for bolted joints. Alone, this serves when a token is set, and else chats."""
    if version:
        from engine.version import VERSION

        print(VERSION)
        raise typer.Exit
    if context.invoked_subcommand is None:
        with _configured() as settings:
            serve() if settings.token else chat()


@app.command()
def chat(lang: _Lang = "") -> None:
    """The conversation, in the terminal or from a pipe."""
    from bot.channels.terminal import Terminal
    from bot.storage.database import explained, migrate, open_database

    with _configured() as settings:
        engine = open_database(settings.database_url)
        migrate(engine)
        with explained(engine):
            Terminal(engine, _language(lang) if lang else None).run()


@app.command()
def serve(
    drop_webhook: Annotated[bool, typer.Option("--drop-webhook", help="End the token's webhook, and poll.")] = False,
) -> None:
    """The Telegram bot: long polling, or a webhook when its URL is set."""
    import asyncio

    from bot.channels.telegram import service
    from bot.channels.telegram.client import CannotServe
    from bot.logs import set_up_logging

    with _configured() as settings:
        set_up_logging(settings.secrets)
        try:
            asyncio.run(service.serve(settings, drop_webhook=drop_webhook))
        except CannotServe as problem:
            _fail(problem)


def _save_files(response: "Response", chart: Path | None, pdf: Path | None) -> None:
    from bot.language import _, render
    from bot.views.drawings import chart_of

    result, language = response.result, response.language
    if chart:
        picture = getattr(response.step, "picture", None)
        drawing = chart_of(response.draft, result, response.show, language) if result else picture
        if drawing:
            from bot.views.pictures.draw import draw

            _write(chart, draw(drawing, language), language)
        else:
            print(render(_("There is no chart for this reply."), language), file=sys.stderr)
    if pdf and result:
        from bot.records import Calculation
        from bot.views.documents.report import report_pdf

        calculation = Calculation(id="", created_at=datetime.now(UTC), draft=response.draft, result=result)
        _write(pdf, report_pdf(calculation, response.show, language=language), language)
    elif pdf:
        print(render(_("There is no report for this reply."), language), file=sys.stderr)


@app.command(context_settings={"ignore_unknown_options": True})
def ask(
    text: Annotated[list[str], typer.Argument(help='Such as "M16 8.8 oiled", or - for a question on each input line.')],
    as_json: Annotated[bool, typer.Option("--json", help="Print a JSON object.")] = False,
    chart: Annotated[Path | None, typer.Option(help="Save the chart as this PNG.")] = None,
    pdf: Annotated[Path | None, typer.Option(help="Save the report as this PDF.")] = None,
    lang: _Lang = "en",
) -> None:
    """One question, with nothing stored. Exits 0 only with an answer."""
    from bot.interview.oneshot import respond
    from bot.language import _
    from bot.views.text import plain

    if unknown := [word for word in text if word.startswith("--")]:
        _fail(f"No such option: {unknown[0]}")
    many, all_answered, language = text == ["-"], True, _language(lang)
    if many and (chart or pdf):
        _fail(_("--chart and --pdf take one question, not a stream of them.").render(language))
    for line in sys.stdin if many else [" ".join(text)]:
        response = respond(line.rstrip("\r\n"), language=language)
        reply = json.dumps(response.as_json()) if as_json else plain(response.text) + "\n" * many
        print(reply, flush=True)
        all_answered = all_answered and response.status == "answer"
        if chart or pdf:
            _save_files(response, chart, pdf)
    raise typer.Exit(0 if all_answered else NO_ANSWER)


def _column_hints(unclear: "Sequence[ColumnSample]") -> "Iterator[Words]":
    from bot.language import _, join

    if not unclear:
        return
    yield _('Say what each of these is with --column "HEADING or number=kind":')
    for each in unclear:
        option = f'--column "{each.number}={each.guess}"'
        guess = _("(perhaps {option})", option=option) if each.guess else None
        yield join("  ", f"  {each.number}. {each.heading}: {' | '.join(each.cells)}", guess)
    # Translators: {kinds} are English keywords, to be typed as they are.
    yield _("Kinds: {kinds}.", kinds=_COLUMN_KINDS)


@app.command()
def batch(
    file: Annotated[Path, typer.Argument(help="A bolt list, as CSV, XLSX, XLS or ODS.")],
    out: Annotated[Path | None, typer.Option(help="A .csv or .xlsx file, in place of standard output.")] = None,
    assume: Annotated[
        list[str] | None, typer.Option(help='For rows that lack it, such as "oiled". Repeatable.')
    ] = None,
    column: Annotated[
        list[str] | None,
        typer.Option(help='What a column is, by its heading or number: "2=size", "Tq=torque Nm". Repeatable.'),
    ] = None,
    lang: _Lang = "en",
) -> None:
    """A bolt list in, a torque list out."""
    from bot.dialogue.conversation.list_form import no_column
    from bot.dialogue.messages import MOST_LIST_BYTES
    from bot.language import _, join, render
    from bot.lists import compute
    from bot.lists.sheet import Unreadable
    from bot.lists.tables import NoSizeColumn, read_table
    from bot.views.documents.sheets import csv_text

    language = _language(lang)
    if out and out.suffix.lower() not in (".csv", ".xlsx"):
        _fail(render(_("--out must end in .csv or .xlsx."), language))
    try:
        fills = compute.checked_fills(assume or [])
        with file.open("rb") as source:
            table = read_table(source.read(MOST_LIST_BYTES + 1), column or [])
    except OSError as error:
        _fail(_("Cannot read {path}: {reason}.", path=str(file), reason=str(error.strerror)).render(language))
    except NoSizeColumn as problem:
        _fail(render(join("\n", problem.reason, *_column_hints(problem.unclear)), language))
    except Unreadable as problem:
        _fail(render(problem.reason, language))
    computed = compute.compute_rows(table.heading, table.rows, fills, None, language)
    if out:
        _write(out, compute.output_file(table, computed, language, as_workbook=out.suffix.lower() == ".xlsx"), language)
    else:
        sys.stdout.buffer.write(csv_text(compute.output_rows(table, computed)).encode())
    print(compute.summary(table, computed, language), file=sys.stderr)
    for line in _column_hints(table.unclear):
        print(render(line, language), file=sys.stderr)
    if unitless := next((row.without_unit for row in computed if row.without_unit), None):
        option = f'--column "{unitless.position + 1}=torque Nm"'
        hint = _("Give the unit of “{heading}”, as in {option}.", heading=unitless.heading, option=option)
        print(render(hint, language), file=sys.stderr)
    if missing := compute.missing_column(computed):
        hint = join(" ", no_column(_("The list"), missing), _("Add one, or answer for every row with --assume."))
        print(render(hint, language), file=sys.stderr)


@app.command()
def doctor() -> None:
    """Checks the token, the webhook and the database."""
    import asyncio

    from bot.channels.telegram.doctor import Check, examine
    from bot.logs import set_up_logging

    async def collect(settings: "Settings") -> list[Check]:
        return [check async for check in examine(settings)]

    with _configured() as settings:
        set_up_logging(settings.secrets)
        checks = asyncio.run(collect(settings))
    for check in checks:
        print(f"{'ok  ' if check.passed else 'FAIL'} {check.subject}: {check.text}")
    raise typer.Exit(0 if all(check.passed for check in checks) else NO_ANSWER)


def _report_copied(counts: dict[str, int]) -> None:
    print(f"Copied {', '.join(f'{rows} {table}' for table, rows in counts.items())}.")


@app.command()
def backup(file: Path) -> None:
    """Copies the database, while the bot runs, to a new SQLite file."""
    from bot.storage import backups

    # Unwinding removes the unfinished file.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    with _configured() as settings:
        _report_copied(backups.back_up(settings.database_url, file))


@app.command()
def restore(file: Path) -> None:
    """Copies a backup, or a SQLite deployment's file, into the empty database."""
    from bot.storage import backups

    with _configured() as settings:
        _report_copied(backups.restore(file, settings.database_url))


def main() -> None:
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A pipe is UTF-8 whatever the locale; a terminal shows what it can.
            piped = "utf-8-sig" if stream is sys.stdin else "utf-8"
            stream.reconfigure(encoding=None if stream.isatty() else piped, errors="replace")
    app(prog_name="torquebot")
