"""The command line, as a process."""

import csv
import json
import re
import subprocess
import sys
from pathlib import Path

import pytest
from openpyxl import load_workbook
from pytest import approx

from bot.storage.database import open_database
from tests.bot.chat import Chat
from tests.standin.process import environment

KEYS = {
    *("status", "asks", "text", "findings", "diameter_mm", "pitch_mm", "stress_area_mm2", "grade", "bolts"),
    *("torque_nm", "thread_torque_nm", "bearing_torque_nm", "preload_n", "nut_factor"),
    *("as_tightened_utilization", "combined_utilization", "proof_utilization"),
    *("min_remaining_clamp_n", "slip_safety", "worst_slip_safety", "loaded_slip_safety", "basis", "rows"),
    *("pump_pressure_bar", "pump_pressure_a_bar", "stripping_safety", "stretch_mm", "surface_pressure_mpa", "service"),
}


@pytest.fixture
def torquebot(tmp_path, sqlite_url):
    def run(*arguments, stdin="", python=(), **settings):
        env = environment(**{"database_url": sqlite_url, **settings}) | {"TMPDIR": str(tmp_path)}
        command = [sys.executable, *python, "-m", "bot", *map(str, arguments)]
        return subprocess.run(command, input=stdin, env=env, capture_output=True, encoding="utf-8", check=False)

    return run


def test_ask_answers_without_the_heavy_libraries_or_a_database(torquebot, tmp_path):
    done = torquebot("ask", "M16 8.8 K 0.20 75% proof", "--json", python=("-X", "importtime"))
    reply = json.loads(done.stdout)
    assert (done.returncode, set(reply)) == (0, KEYS)
    assert (reply["torque_nm"], reply["preload_n"]) == approx((218.08, 68_150), rel=1e-4)
    assert (reply["findings"][0]["code"], reply["findings"][0]["level"]) == ("as_tightened_over_yield", "warning")
    assert "engine.calculate" in done.stderr
    assert not re.search(r"matplotlib|telegram|sqlalchemy|reportlab|openpyxl", done.stderr)
    assert not list(tmp_path.iterdir())


def test_ask_takes_a_stream_and_exits_0_only_with_answers(torquebot):
    done = torquebot("ask", "-", "--json", stdin='М16 8,8\n\nM20 9.8 dry\nwheel nuts\n4" 300#\n250 Nm to ftlb\n')
    replies = [json.loads(line) for line in done.stdout.splitlines()]
    assert [reply["status"] for reply in replies] == [
        "question",
        "question",
        "invalid",
        "declined",
        "question",
        "answer",
    ]
    assert all(set(reply) == KEYS for reply in replies)
    assert (replies[0]["diameter_mm"], replies[0]["grade"], replies[4]["bolts"]) == (16, "8.8", 8)
    assert done.returncode == 1


def test_ask_saves_the_chart_and_the_report(torquebot, tmp_path):
    done = torquebot("ask", "M16", "8.8", "oiled", "--chart", tmp_path / "c.png", "--pdf", tmp_path / "r.pdf")
    assert done.stdout.startswith("173 N·m")
    assert (tmp_path / "c.png").read_bytes().startswith(b"\x89PNG") and (tmp_path / "r.pdf").read_bytes().startswith(
        b"%PDF"
    )


def test_without_a_token_it_chats_by_letters_and_saves_the_chart(torquebot):
    done = torquebot(stdin="e\na\na\nb\na\n")
    assert "[e] M16" in done.stdout and "173 N·m  (128 ft-lb)" in done.stdout
    assert Path(re.search("Saved: (.*)", done.stdout)[1]).read_bytes().startswith(b"\x89PNG")


def test_the_chat_keeps_a_chosen_language_until_the_flag_asks_for_another(torquebot):
    assert "Gespeichert: " in torquebot("chat", stdin="/language de\n/template\n").stdout
    assert "Klasse 8.8" in torquebot("chat", stdin="M16 8.8\n").stdout
    assert "clase 8.8" in torquebot("chat", "--lang", "es", stdin="M16 8.8\n").stdout


def test_batch(torquebot, tmp_path):
    source = tmp_path / "list.csv"
    source.write_text("Tag;Size;Grade\nP-1;M16;8,8\n")
    assert "no lubricant column" in torquebot("batch", source).stderr
    (row,) = csv.DictReader(torquebot("batch", source, "--assume", "K 0.2").stdout.splitlines())
    assert (row["Tag"], row["Torque (N·m)"], row["Status"]) == ("P-1", "218.1", "warning")
    torquebot("batch", source, "--assume", "K 0.2", "--out", tmp_path / "out.xlsx")
    assert load_workbook(tmp_path / "out.xlsx").active["E2"].value == 218.1


def test_batch_is_told_which_column_is_which(torquebot, tmp_path):
    source = tmp_path / "list.csv"
    source.write_text("D,Q,F\nM20,10.9,100\n")
    assert '--column "1=thread"' in torquebot("batch", source).stderr
    flags = ["--column", "1=thread", "--column", "Q=grade", "--column", "F=preload kN", "--assume", "K 0.2"]
    (row,) = csv.DictReader(torquebot("batch", source, *flags).stdout.splitlines())
    assert row["Torque (N·m)"] == "400.0"


@pytest.mark.parametrize(
    ("arguments", "settings", "named"),
    [
        (["serve"], {}, "TORQUEBOT_TOKEN is not set"),
        (["serve"], {"token": "1:a", "allowed_users": "12,bob"}, "TORQUEBOT_ALLOWED_USERS"),
        (["serve"], {"token": "1:a", "webhook_url": "https://bot.example/hook"}, "TORQUEBOT_WEBHOOK_SECRET"),
        (["chat"], {"database_url": "mysql://x"}, "sqlite:///FILE"),
        (["batch", "missing.csv"], {}, "Cannot read missing.csv"),
        (["batch", "missing.csv", "--assume", "oiled " * 100], {}, "is too long"),
        (["restore", "README.md"], {}, "not a database"),
    ],
)
async def test_a_problem_gets_a_plain_message(torquebot, telegram, arguments, settings, named):
    done = torquebot(*arguments, api_url=telegram.url, **settings)
    assert done.returncode == 2 and named in done.stderr and "Traceback" not in done.stderr


def test_a_sqlite_deployment_moves_to_postgresql(torquebot, database, postgres, tmp_path):
    chat = Chat(database)
    chat.say("M16 8.8 oiled")
    chat.tap("Save")
    chat.say("Pump A")
    url = postgres.new_database()
    assert "1 tags" in torquebot("restore", database.url.database, database_url=url).stdout
    assert Chat(open_database(url)).say("pump a").startswith("173 N·m")
    assert torquebot("backup", tmp_path / "copy.db", database_url=url).returncode == 0
    assert Chat(open_database(f"sqlite:///{tmp_path / 'copy.db'}")).say("pump a").startswith("173 N·m")
