"""A rollback, or mixed replicas: this release reads what one with added fields has stored."""

import json

import pytest
from pydantic import ValidationError
from sqlalchemy import text

from bot.app import App
from bot.dialogue.messages import InlineQuery
from bot.storage import inbox
from bot.storage.envelopes import Outgoing
from bot.storage.reading import read
from bot.storage.user_records import UserRecords
from engine import Joint
from tests.bot.chat import Chat
from tests.bot.test_paperwork import log_a_joint
from tests.bot.test_storage import typed

# Their keys are data, not fields.
MAPPINGS = ("set_by", "last_answers", "translations")


def rewrite(engine, table, column, change):
    with engine.begin() as connection:
        for body in connection.execute(text(f"SELECT {column} FROM {table}")).scalars().all():
            statement = text(f"UPDATE {table} SET {column} = :new WHERE {column} = :old")
            connection.execute(statement, {"old": body, "new": json.dumps(change(json.loads(body)))})


def everywhere(stored):
    """With a field added to every object."""
    if isinstance(stored, list):
        return list(map(everywhere, stored))
    if isinstance(stored, dict):
        return {name: value if name in MAPPINGS else everywhere(value) for name, value in stored.items()} | {"later": 1}
    return stored


def added(path, value):
    def change(stored):
        inner = stored
        for name in path:
            inner = inner[name]
        inner["later"] = value
        return stored

    return change


def calculations(engine, user_id=1):
    with engine.connect() as connection:
        return UserRecords(connection, user_id).calculations()


def test_records_open_with_added_fields_at_every_depth(chat):
    chat.say('4" 300# spiral wound B7 moly')
    log_a_joint(chat)
    recent, jobs = (chat.say("/recent"), chat.buttons), (chat.say("/jobs"), chat.tap(next(iter(chat.buttons))))
    for table in ("calculations", "log_entries", "profiles"):
        rewrite(chat.engine, table, "body", everywhere)
    rewrite(chat.engine, "conversations", "state", everywhere)
    assert (chat.say("/jobs"), chat.tap(next(iter(chat.buttons)))) == jobs
    assert (chat.say("/recent"), chat.buttons) == recent
    assert "125 ft-lb" in chat.tap("125 ft-lb")


def test_waiting_updates_and_replies_open_with_added_fields(database):
    with database.begin() as connection:
        inbox.add(connection, typed(1, "M16 8.8 oiled"), 0)
    rewrite(database, "inbox", "payload", everywhere)
    app = App(database)
    (queued,) = app.sweep().claimed
    app.close()
    reply = read(Outgoing, json.dumps(everywhere(json.loads(queued.payload)))).reply
    assert "173 N·m" in reply.text and reply.buttons


def test_a_caller_still_cannot_pass_an_extra_field(chat):
    chat.say("M16 8.8 oiled")
    joint = calculations(chat.engine)[0].result.joint.model_dump()
    with pytest.raises(ValidationError, match="later"):
        Joint(**joint, later=1)


@pytest.mark.parametrize(
    ("path", "value", "marked"),
    [
        (("draft",), 12.0, True),
        (("draft",), 0, True),
        (("draft", "size"), "left-hand", True),
        (("result", "joint"), {"engaged_mm": 12}, True),
        (("result", "joint", "loads"), 5.0, True),
        (("draft",), None, False),
        (("result", "joint"), [], False),
        (("result", "figures"), 1.5, False),
        ((), "a note", False),
    ],
)
def test_a_calculation_with_an_unknown_input_is_marked_and_so_is_its_shared_copy(chat, path, value, marked):
    chat.say("M16 8.8 oiled")
    token = chat.tap("Share").split("start=")[1].split()[0]
    rewrite(chat.engine, "calculations", "body", added(path, value))
    assert "173 N·m" in Chat(chat.engine, 2).say(f"/start {token}")
    (original,), (copy,) = calculations(chat.engine), calculations(chat.engine, 2)
    assert original.from_newer_release == copy.from_newer_release == marked
    assert copy.id != original.id
    assert copy.original == original.original | {"id": copy.id}


def test_a_marked_calculation_opens_and_is_never_recomputed(chat):
    chat.say("M16 8.8 oiled")
    rewrite(chat.engine, "calculations", "body", added(("draft",), 12.0))
    chat.say("/recent")
    assert chat.tap("M16").startswith("173 N·m") and "A newer Torquebot" in chat.text
    for reply in (chat.tap("Change"), chat.say("make it 10.9")):
        assert reply.startswith("⚠️ A newer Torquebot")
    assert len(calculations(chat.engine)) == 1


def test_a_rewritten_profile_and_an_export_keep_the_newer_fields(chat):
    log_a_joint(chat)
    for table in ("profiles", "calculations", "log_entries"):
        rewrite(chat.engine, table, "body", added((), {"crew": "B"}))
    chat.say("/units inch", "/export")
    data = json.loads(chat.file().content)
    assert data["profile"]["units"] == "inch"
    for record in (data["profile"], data["calculations"][0], data["log_entries"][0]):
        assert record["later"] == {"crew": "B"}


@pytest.mark.parametrize(
    "path", [("form", "here", "draft"), ("form", "history", -1, "draft"), ("offered", 0, "values")]
)
def test_an_open_question_with_an_unknown_input_is_dropped_and_its_user_told(chat, path):
    chat.say("M20 10.9 dry", "M16", "8.8")
    rewrite(chat.engine, "conversations", "state", added(path, 12.0))
    chat.send(InlineQuery(text="M8"))
    assert chat.replies == []
    assert "I dropped it" in chat.say("oiled")
    assert "Which thread size?" in chat.text
    assert chat.say("M16 8.8 oiled").startswith("173 N·m")


def test_an_open_question_goes_on_past_other_added_fields(chat):
    chat.say("M16 8.8")
    rewrite(chat.engine, "conversations", "state", added(("form", "here"), "compact"))
    assert chat.tap("Oiled").startswith("173 N·m")


@pytest.mark.parametrize("damage", ["{", '{"form": {"kind": "later"}, "units": 3}'])
def test_one_unreadable_row_takes_nothing_else_down(chat, damage):
    log_a_joint(chat)
    chat.say("M20 10.9 moly")
    with chat.engine.begin() as connection:
        for statement in (
            "UPDATE calculations SET body = :damage WHERE stored_at = (SELECT min(stored_at) FROM calculations)",
            "INSERT INTO log_entries SELECT 'zzzzzzzzzzzzz', user_id, job_key, job, 0, :damage, job_id, tag_key "
            "FROM log_entries",
            "UPDATE profiles SET body = :damage",
            "UPDATE conversations SET state = :damage",
        ):
            connection.execute(text(statement), {"damage": damage})
    chat.say("/recent")
    assert "379 N·m" in chat.tap("M20")
    chat.say("/jobs")
    chat.tap(next(iter(chat.buttons)), "CSV")
    assert "1 entry could not be read" in chat.file().caption
    chat.say("/export")
    assert len(json.loads(chat.file().content)["calculations"]) == 2
