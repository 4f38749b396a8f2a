"""The conversation in a terminal. Buttons are lettered, since numbers are answers."""

import mimetypes
import sys
import tempfile
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from string import ascii_lowercase
from typing import TextIO

from sqlalchemy import Engine

from bot.app import take_turn
from bot.channels.photos import photo_file, shrink
from bot.crew.photos import MOST_PHOTO_BYTES, FetchPhoto, KeptPhoto, SentPhoto
from bot.dialogue.conversation.first_screen import EXAMPLE
from bot.dialogue.messages import (
    MOST_LIST_BYTES,
    BoltList,
    Event,
    ListNeeds,
    Picture,
    Pressed,
    Reply,
    Say,
    Typed,
    Uploaded,
)
from bot.job_lists import add_list
from bot.jobs import File, document_file, make_list, picture_file
from bot.language import ENGLISH, Language, Words, _, language_of, render
from bot.storage import conversations
from bot.storage.database import transaction
from bot.storage.envelopes import Address, Incoming
from bot.views.text import clean, lines, plain

# Telegram's ids start at 1.
_ADDRESS = Address(user_id=0, chat_id=0)
_LETTERS = [*ascii_lowercase, *map("".join, product("abcd", ascii_lowercase))]
_GREETING = _("Torquebot. Type a bolt (M16 8.8 oiled) or a button's letter. /help, /file PATH for a bolt list, /quit.")


class Terminal:
    def __init__(self, engine: Engine, language: Language | None = None) -> None:
        self._asked_for = language
        self._language = language or ENGLISH
        self._engine = engine
        self._buttons: dict[str, str] = {}
        self._folder: Path | None = None
        self._saved = 0

    def _tell(self, words: Words, file: TextIO | None = None) -> None:
        print(render(words, self._language), file=file)

    def _event(self, line: str) -> Event | None:
        if line.lower() in self._buttons:
            return Pressed(data=self._buttons[line.lower()])
        if not line.startswith("/file "):
            return Typed(text=line)
        path = Path(line.removeprefix("/file ").strip().strip("'\"")).expanduser()
        if not path.is_file():
            self._tell(_("There is no file {path}.", path=str(path)))
            return None
        return Uploaded(handle=str(path.resolve()), name=path.name, size=path.stat().st_size)

    def _save(self, file: File) -> None:
        self._folder = self._folder or Path(tempfile.mkdtemp(prefix="torquebot-"))
        self._saved += 1
        path = self._folder / f"{self._saved:02}-{file.name}"
        path.write_bytes(file.content)
        self._tell(lines(_("Saved: {path}", path=str(path)), file.caption))

    def _say(self, say: Say) -> None:
        print(f"\n{plain(say.text)}")
        if say.buttons:
            self._buttons, letters = {}, iter(_LETTERS)
            # The examples come last, so that a script of letters still gives the same answers.
            for row in sorted(say.buttons, key=lambda row: row[0].data.startswith(f"{EXAMPLE}:")):
                lettered = {next(letters): button for button in row}
                self._buttons |= {letter: button.data for letter, button in lettered.items()}
                print("  ".join(f"[{letter}] {button.label}" for letter, button in lettered.items()))

    def _run_list(self, job: BoltList) -> None:
        content = (job.pasted or "").encode()
        if not content:
            with Path(job.file.handle).open("rb") as file:
                content = file.read(MOST_LIST_BYTES + 1)
        if job.into:
            made = add_list(job, content, self._engine, _ADDRESS.user_id, self._language, lambda done, total: None)
        else:
            made = make_list(job, content, self._language.code, lambda done, total: None)
        if isinstance(made, ListNeeds):
            self.handle(made)
            return
        for text in made.texts:
            self._say(Say(text=text))
        if made.file:
            print(made.file.caption or "")
            self._save(made.file._replace(caption=None))

    def _show(self, reply: Reply) -> None:
        try:
            if isinstance(reply, Say):
                self._say(reply)
            elif isinstance(reply, BoltList):
                self._run_list(reply)
            elif isinstance(reply, FetchPhoto):
                with Path(reply.photo.handle).open("rb") as image:
                    self.handle(shrink(reply, image.read(MOST_PHOTO_BYTES + 1)))
            elif isinstance(reply, KeptPhoto):
                self._save(photo_file(reply))
            elif isinstance(reply, Picture):
                self._save(picture_file(reply, self._language))
            elif file := document_file(reply, self._engine, _ADDRESS.user_id, self._language):
                self._save(file)
                if file.next_part:
                    self._show(file.next_part)
        except BrokenPipeError:
            raise
        except Exception as error:  # the text answer stands, whatever became of its picture
            self._tell(_("The picture or file could not be made: {error}", error=str(error)), sys.stderr)

    def handle(self, event: Event) -> None:
        photo = None
        if isinstance(event, Uploaded) and (mimetypes.guess_type(event.name)[0] or "").startswith("image/"):
            photo = SentPhoto(handle=event.handle, size=event.size)
        phones = (self._asked_for or ENGLISH).code
        incoming = Incoming(key="terminal", address=_ADDRESS, event=event, photo=photo, language=phones)
        with self._engine.connect() as connection, transaction(connection):
            outcome = take_turn(connection, incoming, conversations.load(connection, _ADDRESS), None)
        self._language = language_of(outcome.acknowledgement.language)
        if outcome.acknowledgement.toast:
            print(outcome.acknowledgement.toast)
        for outgoing in outcome.replies:
            self._show(outgoing.reply)
        sys.stdout.flush()

    def _resume_the_language(self) -> None:
        """An earlier run's /language holds, unless this one asks for another."""
        with self._engine.connect() as connection:
            chosen = conversations.load(connection, _ADDRESS).profile.language
        if chosen and not self._asked_for:
            self._language = language_of(chosen)
        elif chosen and chosen != self._language.code:
            self.handle(Typed(text=f"/language {self._language.code}"))

    def run(self) -> None:
        self._resume_the_language()
        self._tell(_GREETING)
        self.handle(Typed(text="/start"))
        for line in _lines():
            if line.lower() in ("/quit", "/exit", "quit", "exit"):
                return
            if line and (event := self._event(line)):
                self.handle(event)


def _lines() -> Iterator[str]:
    interactive = sys.stdin.isatty()
    while True:
        try:
            line = clean(input("> " if interactive else "")).strip()
        except (EOFError, KeyboardInterrupt):
            return
        if not interactive:
            print(f"\n> {line[:200]}")
        yield line
