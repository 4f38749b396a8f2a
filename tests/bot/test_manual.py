"""The README and the manual say what the product does."""

import re
from pathlib import Path

import pytest

from bot.interview.oneshot import respond
from bot.language import language_of
from bot.parsing.reader import read
from bot.settings import Settings
from bot.views.guidance import COMMANDS
from bot.views.text import plain

ROOT = Path(__file__).parents[2]


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def examples(heading):
    section = page("docs/typing.md").split(f"## {heading}\n")[1].split("\n## ")[0]
    found = [text for line in section.splitlines() if line.startswith("|") for text in re.findall("`(.+?)`", line)]
    assert found
    return found


def test_the_readmes_card_is_the_real_one():
    assert plain(respond("M16 8.8 oiled").text) in page("README.md")


def exchanges():
    """A block's `> line`, and the lines of the reply that it shows. Buttons are left out, and … stands for more."""
    for path in sorted(ROOT.glob("docs/*.md")):
        for block in path.read_text(encoding="utf-8").split("```")[1::2]:
            for exchange in block.split("\n> ")[1:]:
                line, *shown = exchange.splitlines()
                yield pytest.param(
                    path.stem, line, "\n".join(each for each in shown if each[:1] != "[").strip(), id=line
                )


@pytest.mark.parametrize(("name", "line", "shown"), list(exchanges()))
def test_a_pages_example_is_the_real_reply(name, line, shown):
    reply = plain(respond(line, language=language_of("de" if name == "languages" else "en")).text)
    from_the_top = ".*?".join(re.escape(part.strip()) for part in shown.split("…"))
    assert shown.strip("…") and re.match(from_the_top, reply.replace("\u00a0", " "), re.DOTALL), reply


def test_every_example_reads_as_the_manual_says():
    for text in examples("Inputs"):
        reading = read(text)
        assert reading.values and not (reading.doubts or reading.unread or reading.hazard), text
    for text in examples("Tools"):
        assert respond(text).status == "answer", text
    for text in examples("What gets a question"):
        assert read(text).doubts or respond(f"{text} dry").as_json()["asks"] in ("grade", "material"), text


def test_every_setting_and_command_is_documented():
    assert all(f"`TORQUEBOT_{name.upper()}`" in page("docs/operating.md") for name in Settings.model_fields)
    assert all(f"/{name}" in page("docs/using.md") for name in COMMANDS)
