"""Role against action, by every path. A command, button, phrase or question without a row here fails."""

import re
from contextlib import contextmanager

import pytest

from bot.app import take_turn
from bot.crew.access import MAY, Act, CrewWrite
from bot.dialogue.crew import hooks
from bot.dialogue.messages import Document, InlineQuery, Pressed, Say, Typed
from bot.jobs import document_file
from bot.storage import conversations
from bot.storage.crew.gate import CrewRecords
from bot.storage.crew.rows import WRITERS
from bot.storage.database import migrate, open_database, transaction
from bot.storage.envelopes import Address, Incoming
from bot.storage.statements import run
from tests.bot.chat import Chat
from tests.bot.crew import Crew
from tests.bot.crew_at_work import crew_at_work, log

LEAD, WORKERS, WITNESSES = {"lead"}, {"lead", "fitter"}, {"lead", "inspector"}
ALL = WORKERS | WITNESSES
ANYWHERE, PRIVATE = {"private", "tied group"}, {"private"}

# Who may, where, and what is typed or what the button carries.
COMMANDS = {
    "board": (ALL, ANYWHERE, ""),
    "handover": (ALL, PRIVATE, ""),
    "members": (ALL, PRIVATE, ""),
    "invite": (LEAD, PRIVATE, "inspector"),
    "spec": (ALL, ANYWHERE, ""),
}
PHRASES = {
    "board": (ALL, ANYWHERE, "what's left"),
    "tag": (ALL, ANYWHERE, "fl101"),
    "specified_tag": (ALL, ANYWHERE, "north side"),
}
BUTTONS = {
    "usejob": (ALL, PRIVATE, ""),
    "nojob": (ALL, PRIVATE, ""),
    "members": (ALL, PRIVATE, "0"),
    "leave": (ALL, PRIVATE, ""),
    "left": (ALL, PRIVATE, ""),
    "member": (LEAD, PRIVATE, "102"),
    "setrole": (LEAD, PRIVATE, "102:inspector"),
    "askremove": (LEAD, PRIVATE, "102"),
    "remove": (LEAD, PRIVATE, "102"),
    "asklead": (LEAD, PRIVATE, "102"),
    "lead": (LEAD, PRIVATE, "102"),
    "invite": (LEAD, PRIVATE, "fitter"),
    "revoke": (LEAD, PRIVATE, "{token}"),
    "untie": (LEAD, ANYWHERE, ""),
    "list": (LEAD, ANYWHERE, "token.add."),
    "tag": (ALL, ANYWHERE, "fl101"),
    "notag": (ALL, ANYWHERE, "M16"),
    "spec": (LEAD, ANYWHERE, "lubricant"),
    "board": (ALL, ANYWHERE, "left"),
    "hand": (ALL, PRIVATE, "xlsx"),
    "hlang": (LEAD, PRIVATE, "de"),
    "log": (WORKERS, ANYWHERE, "{card}"),
    "redo": (ALL, ANYWHERE, "{entry}"),
    "hist": (ALL, ANYWHERE, "{entry}"),
    "older": (ALL, ANYWHERE, "{entry}"),
    "pics": (ALL, ANYWHERE, "{entry}"),
    "wit": (WITNESSES, ANYWHERE, "{entry}"),
    "ok": (WITNESSES, ANYWHERE, "{entry}"),
    "back": (WITNESSES, ANYWHERE, "{entry}"),
}
# Who may, and the steps by which the lead gets the question. ">" taps a button.
FORMS = {
    "SpecForm": (LEAD, ("/spec", ">Lubricant")),
    "SignForm": (WORKERS, ("fl102", ">Log as done")),
    "SendBackForm": (WITNESSES, ("fl101", ">Witness", ">Send back")),
}
REGISTRIES = {
    "command": (hooks.COMMANDS, COMMANDS),
    "phrase": (hooks.PHRASES, PHRASES),
    "button": (hooks.BUTTONS, BUTTONS),
}

PEOPLE = {"lead": 101, "fitter": 102, "inspector": 104, "removed": 103, "stranger": 7, "another job's lead": 201}
OUTSIDERS = PEOPLE.keys() - ALL
CHATS = {"private": None, "tied group": -1, "another job's group": -2, "free group": -3}
# What only the job holds: its name, tags, people and flange.
SECRETS = re.compile(r"Unit 3|FL-10|Lena|Fred|Ines|Class 300")
TABLES = ("members", "invites", "tied_chats", "joints", "specs", "log_entries", "events", "photos")


@pytest.fixture(scope="module")
def crew(tmp_path_factory):
    """Fay signed FL-102, kept her buttons, and was removed. The job's fitter is also in another job."""
    engine = open_database(f"sqlite:///{tmp_path_factory.mktemp('access') / 'bot.db'}")
    migrate(engine)
    crew, other = crew_at_work(engine, witnessed=False), Crew(engine, "Shed", 201)
    other.add(102, "F", "fitter").say("/job Unit 3")
    with engine.connect() as connection, transaction(connection):
        run(connection, "UPDATE members SET name = 'Someone else' WHERE job_id = :job", job=other.job_id)
    Chat(engine, 101, -1).say("/job Unit 3")
    Chat(engine, 201, -2).say("/job Shed")
    fay = crew.other_fitter
    log(fay, "FL-102")
    crew.kept = list(fay.buttons.values())
    fay.say("fl101")
    crew.kept += fay.buttons.values()
    crew.lead.press(f"k:remove:{crew.job_id}:103")
    crew.token, crew.other_id = re.search(r"start=j(\S+)", crew.lead.say("/invite"))[1], other.job_id
    crew.fitter.say("fl101")
    crew.card_buttons = [data for data in crew.fitter.buttons.values() if data.startswith("c:")]
    crew.card = crew.card_buttons[0].split(":")[1]
    yield crew
    engine.dispose()


@contextmanager
def undone(crew):
    with crew.engine.connect() as connection, transaction(connection), connection.begin_nested() as savepoint:
        yield connection
        savepoint.rollback()


def job_rows(connection, crew):
    statements = (
        *(f"SELECT * FROM {name} WHERE job_id = :job" for name in TABLES),
        "SELECT * FROM jobs WHERE id = :job",
    )
    return [run(connection, sql, job=crew.job_id).rows for sql in statements]


def take(connection, who, event, where="private"):
    address = Address(user_id=PEOPLE[who], chat_id=CHATS[where] or PEOPLE[who])
    incoming = Incoming(key="", address=address, user_name="Ada", event=event)
    return take_turn(connection, incoming, conversations.load(connection, address), "torque_bot")


def shown(outcome):
    return (
        f"{[each.reply for each in outcome.replies]} {outcome.acknowledgement.toast} {outcome.acknowledgement.inline}"
    )


def assert_gets_nothing(crew, who, event, where="private"):
    with undone(crew) as connection:
        before = job_rows(connection, crew)
        outcome = take(connection, who, event, where)
        assert job_rows(connection, crew) == before, (who, where, event)
    assert not SECRETS.search(shown(outcome)), (who, where, event)
    assert all(isinstance(each.reply, Say) and each.address.user_id == PEOPLE[who] for each in outcome.replies)


def event_for(crew, kind, name, text, job_id=None):
    text = text.format(token=crew.token, card=crew.card, entry=crew.entry_id)
    if kind == "button":
        return Pressed(data=f"k:{name}:{job_id or crew.job_id}:{text}")
    return Typed(text=f"/{name} {text}" if kind == "command" else text)


def test_every_action_has_its_row():
    for registry, rows in REGISTRIES.values():
        assert registry.keys() == rows.keys()
    assert {kind.__name__ for kind in hooks.FORMS} == FORMS.keys()


@pytest.mark.parametrize(("kind", "name"), [(kind, name) for kind, (_, rows) in REGISTRIES.items() for name in rows])
def test_role_against_action(crew, monkeypatch, kind, name):
    registry, rows = REGISTRIES[kind]
    (roles, places, text), hook, reached = rows[name], registry[name], []

    def watched(turn, membership, argument):
        reached.append(membership.job.id)
        return hook.handle(turn, membership, argument)

    monkeypatch.setitem(registry, name, hook._replace(handle=watched))
    event = event_for(crew, kind, name, text)
    for who in PEOPLE:
        for where in CHATS:
            reached.clear()
            allowed = who in roles and where in places
            if allowed:
                with undone(crew) as connection:
                    outcome = take(connection, who, event, where)
                assert outcome.replies or outcome.acknowledgement.toast
            else:
                assert_gets_nothing(crew, who, event, where)
            assert (crew.job_id in reached) == allowed, (who, where)


@pytest.mark.parametrize("name", BUTTONS)
def test_altered_button_data_reaches_no_other_job(crew, name):
    argument = BUTTONS[name][2]
    with undone(crew) as connection:
        before = job_rows(connection, crew)
        outcome = take(connection, "another job's lead", event_for(crew, "button", name, argument, crew.other_id))
        assert job_rows(connection, crew) == before
    assert not SECRETS.search(shown(outcome)) and "photo" not in [each.reply.kind for each in outcome.replies]
    for job_id in ("%", "' OR 1=1 --", crew.job_id[:-1], crew.job_id + " "):
        assert_gets_nothing(crew, "lead", event_for(crew, "button", name, argument, job_id))
    for garbage in ("-1", "9" * 30, "²", ":::", "left:" + "9" * 30, "%.%.%", "101", "102:lead"):
        with undone(crew) as connection:
            outcome = take(connection, "lead", event_for(crew, "button", name, garbage))
            leads = run(connection, "SELECT 1 FROM members WHERE job_id = :job AND role = 'lead'", job=crew.job_id)
        assert len(leads.rows) == 1 and (outcome.replies or outcome.acknowledgement.toast), garbage


@pytest.mark.parametrize("name", FORMS)
@pytest.mark.parametrize("role", [*sorted(ALL), None])
def test_an_open_question_is_gated_again_at_its_answer(crew, monkeypatch, name, role):
    (roles, steps), reached = FORMS[name], []
    kind = next(each for each in hooks.FORMS if each.__name__ == name)
    with undone(crew) as connection:
        buttons = {}
        for step in steps:
            tapped = step.startswith(">") and next(data for label, data in buttons.items() if step[1:] in label)
            outcome = take(connection, "lead", Pressed(data=tapped) if tapped else Typed(text=step))
            say = [each.reply for each in outcome.replies if isinstance(each.reply, Say)][-1]
            buttons = {button.label: button.data for row in say.buttons for button in row}
        change = "UPDATE members SET role = :role" if role else "DELETE FROM members"
        run(connection, f"{change} WHERE user_id = 101", role=role)

        def watched(*arguments):
            reached.append(arguments)
            return True

        monkeypatch.setitem(hooks.FORMS, kind, hooks.FORMS[kind]._replace(answer=watched, press=watched))
        for event in (Typed(text="150 Nm"), Pressed(data=next(iter(buttons.values())))):
            with connection.begin_nested() as savepoint:
                take(connection, "lead", event)
                savepoint.rollback()
    assert len(reached) == (2 if role in roles else 0)


@pytest.mark.parametrize("who", sorted(OUTSIDERS))
def test_no_other_path_shows_the_job(crew, who):
    lines = ("/recent", "/jobs", "/job", "/torque fl101", "/start fl101", "dry", "why", "fl10", "done today", "/forget")
    links = (f"/start {prefix}{key * 2}" for prefix in "js" for key in (crew.job_id, crew.card))
    by_entry = (f"j:{crew.entry_id}:{action}" for action in ("open", "csv", "correct"))
    for event in (
        *(Typed(text=line) for line in (*lines, *links)),
        *(Pressed(data=data) for data in (*crew.kept, *crew.card_buttons, *by_entry)),
        InlineQuery(text="fl101"),
    ):
        assert_gets_nothing(crew, who, event)
    chat = Chat(crew.engine, PEOPLE[who])
    chat.say("/export")
    assert not SECRETS.search(chat.file().content.decode())


def test_those_paths_do_show_it_to_a_member(crew):
    with undone(crew) as connection:
        for event in (InlineQuery(text="fl101"), Typed(text="/torque fl101"), Typed(text="/job")):
            assert SECRETS.search(shown(take(connection, "fitter", event)))
    crew.fitter.say("/export")
    assert SECRETS.search(crew.fitter.file().content.decode())


def test_a_members_card_opens_in_no_other_group_and_gets_no_link(crew):
    for data in (*crew.card_buttons, f"c:{crew.card}:open"):
        for where in ("another job's group", "free group"):
            assert_gets_nothing(crew, "fitter", Pressed(data=data), where)
    with undone(crew) as connection:
        for action in ("share", "pdf"):
            assert "start=" not in shown(take(connection, "fitter", Pressed(data=f"c:{crew.card}:{action}")))
        assert not run(connection, "SELECT 1 FROM shares").rows


def test_a_document_is_gated_again_when_it_is_made(crew):
    events = (
        *(Typed(text=f"/handover {kind}") for kind in ("pdf", "xlsx", "open")),
        Pressed(data=f"c:{crew.card}:pdf"),
    )
    with undone(crew) as connection:
        run(connection, "UPDATE joints SET status = 'open'")
        replies = [each.reply for event in events for each in take(connection, "fitter", event).replies]
    documents = [reply for reply in replies if isinstance(reply, Document)]
    assert len(documents) == len(events)
    for who in OUTSIDERS:
        assert [document_file(each, crew.engine, PEOPLE[who]) for each in documents] == [None] * len(events)


def test_the_storage_refuses_a_write_that_the_role_lacks(crew):
    refused = 0
    with undone(crew) as connection:
        for role in ("fitter", "inspector"):
            records = CrewRecords(connection, PEOPLE[role])
            for kind in (each for each in WRITERS if each.needs not in MAY[role]):
                write = object.__new__(kind)
                CrewWrite.__init__(write, records.job(crew.job_id))
                with pytest.raises(PermissionError):
                    records.write(write, 0)
                refused += 1
    assert refused > 10 and MAY["lead"] == set(Act)


@pytest.mark.parametrize("who", ["fitter", "inspector"])
def test_spec_only_shows_to_those_who_may_not_set_it(crew, who):
    with undone(crew) as connection:
        before = job_rows(connection, crew)
        for line in ("/spec lubricant moly", "/spec tolerance 50%", "/spec", "moly"):
            assert "k:spec" not in shown(take(connection, who, Typed(text=line)))
        assert job_rows(connection, crew) == before
