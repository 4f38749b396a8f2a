"""The lexicon: its syntax, its files, and that a word needs no code."""

import json
import random
import re
import shutil
import subprocess
import sys
from itertools import islice
from pathlib import Path

import pytest

from bot.draft import TENSIONER
from bot.hazards import Caution, Hazard
from bot.inputs import INPUTS
from bot.parsing import lexicon
from bot.parsing.calendar import read_dates
from bot.parsing.labels import LABELS
from bot.parsing.lexicon.files import LexiconError, language_in, load
from bot.parsing.lexicon.matcher import Matcher, longest
from bot.parsing.lexicon.phrases import as_pattern, spellings
from bot.parsing.reader import read
from bot.parsing.spelling import respell

ROOT = Path(__file__).parents[2]
PARTS = {"fastener": ["bolt[s]", "nut"]}
# Sections in which a phrase may have only one meaning.
RIVALS = (
    ("choices", "in_passing", "actions", "unclear", "passed_over", "gaskets", "directions"),
    ("hazards", "harmless"),
    *((section,) for section in ("labels", "columns", "units", "counts", "fractions", "symbols", "prefixes")),
    *((section,) for section in ("months", "crew_words", "unit_systems", "buttons", "spelling")),
)


def found(phrases, text):
    return [(text[hit.start : hit.end], hit.key) for hit in longest(Matcher(phrases, PARTS).every(text))]


@pytest.fixture
def folder(tmp_path):
    for path in lexicon.FOLDER.glob("*.toml"):
        shutil.copy(path, tmp_path)
    return tmp_path


def add(folder, file, text):
    with (folder / file).open("a", encoding="utf-8") as out:
        out.write(f"\n{text}\n")


def add_under(folder, section, line):
    """Gives the name of the English file that has the section."""
    heading = f"\n[{section}]\n"
    path = next(each for each in sorted(folder.glob("en.*")) if heading in each.read_text(encoding="utf-8"))
    path.write_text(path.read_text(encoding="utf-8").replace(heading, f"{heading}{line}\n"), encoding="utf-8")
    return path.name


@pytest.mark.parametrize(
    ("phrase", "matches", "does_not"),
    [
        ("hot dip", ["hot dip", "hot-dip", "hotdip"], ["hot", "hot dips", "hot  dip"]),
        ("g-n", ["g-n"], ["g n", "gn"]),
        ("leak*", ["leak", "leaking"], ["lea", "bleak"]),
        ("*moment", ["moment", "anzugsmoment"], ["moments"]),
        ("масл*", ["масло", "маслом"], ["мас"]),
        ("[light/gear] oil[ed]", ["oil", "light oiled", "gear-oil"], ["light", "light gear oil", " oil"]),
        ("oil [the] thread", ["oil thread", "oil the thread"], ["oil the", "oil  thread"]),
        ("(cast/grey) iron", ["cast iron", "grey iron"], ["iron"]),
        ("loctite 2__", ["loctite 243"], ["loctite 24", "loctite 2431", "loctite 2ab"]),
        ("wheel <fastener>", ["wheel bolts", "wheelnut"], ["wheel", "wheel nuts"]),
        ("w/o a.b?", ["w/o a.b?"], ["w a.b?", "w/o axb"]),
    ],
)
def test_a_phrase_means_the_same_to_the_matcher_and_in_a_pattern(phrase, matches, does_not):
    matcher, pattern = Matcher({"key": [phrase]}, PARTS), as_pattern(set(spellings(phrase, PARTS)))
    assert [text for text in (*matches, *does_not) if matcher.keys_of(text)] == matches
    assert [text for text in (*matches, *does_not) if re.fullmatch(pattern, text)] == matches


def test_the_longest_phrase_wins_in_any_order():
    lists = [("a", ["no torque", "zinc"]), ("b", ["torque wrench", "torque"]), ("c", ["zinc flake", "wrench"])]
    shuffle = random.Random(9).sample
    for _ in range(10):
        phrases = {key: shuffle(each, 2) for key, each in shuffle(lists, 3)}
        expected = [("zinc flake", "c"), ("torque wrench", "b"), ("zinc", "a")]
        assert found(phrases, "zinc flake no torque wrench zinc") == expected


def test_an_exception_hides_only_its_own_lists_phrases_and_only_inside_it():
    phrases = {"wheel": ["lug", "lug nut", "!cable lug"], "electrical": ["cable"]}
    assert found(phrases, "cable lug, lug") == [("cable", "electrical"), ("lug", "wheel")]
    assert found(phrases, "cable lug nut") == [("cable", "electrical"), ("lug nut", "wheel")]


def test_unknown_letters_do_not_grow_the_matcher():
    matcher = Matcher({"leak": ["leak*"]}, {})
    matcher.every("leaks leaky")
    size = len(matcher._nodes), sum(len(node.children) for node in matcher._nodes.values())
    assert len(matcher.every(" ".join(f"leak{chr(0x4E00 + n) * 3}" for n in range(200)))) == 200
    assert len(matcher._nodes) == size[0]
    assert sum(len(node.children) for node in matcher._nodes.values()) <= size[1] + 2


def two_meanings(words, *files):
    """Each phrase that one language has in two rival lists. Labels whose units differ in kind are no rivals."""
    kinds = {f"labels.{label.key}": {each.kind for each in LABELS if each.key == label.key} for label in LABELS}
    clashes = set()
    for language in {language_in(file) for file in files or words.by_file}:
        own = [each for file, lists in words.by_file.items() if language_in(file) == language for each in lists.items()]
        # Written out with every language's parts, some phrases have millions of spellings.
        parts = {name: words.by_language[language].get(f"parts.{name}", each[:3]) for name, each in words.parts.items()}
        for sections in RIVALS:
            seen = {}
            for name, phrases in own:
                if name.partition(".")[0] not in sections:
                    continue
                plain = {
                    each for phrase in phrases if phrase[0] != "!" for each in islice(spellings(phrase, parts), 500)
                }
                for spelling in plain:
                    for kind in kinds.get(name, [None]):
                        first = seen.setdefault((spelling.replace(" ", "").replace("-", ""), kind), name)
                        if first != name:
                            clashes.add(f"{language}.toml: {spelling!r} is in {first} and in {name}")
    return sorted(clashes)


def test_no_phrase_has_two_meanings_in_one_language():
    # As a gasket these count only in answer to the question, and are a coating anywhere else.
    expected = "is in choices.lubricant.ptfe and in gaskets.when_asked.ptfe"
    assert [clash for clash in two_meanings(lexicon.loaded()) if not clash.endswith(expected)] == []


def test_a_word_that_began_no_phrase_once_is_still_looked_at_before_other_words():
    matcher = Matcher({"hazard": ["wheel nut", "rim"]}, {})
    texts = ("wheel", "wheel base", "trim", "rim.", "a wheel nut", "trim rim")
    assert [[hit[:2] for hit in matcher.every(text)] for text in texts] == [[], [], [], [(0, 3)], [(2, 11)], [(5, 8)]]


def test_a_phrase_with_two_meanings_is_named(folder):
    add(folder, "zz.toml", '[choices.lubricant]\nwax = ["[con] cera"]\noiled = ["con-cera"]')
    assert "zz.toml: 'con-cera' is in choices.lubricant.wax and in choices.lubricant.oiled" in two_meanings(
        load(folder), "zz.toml"
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('[hazard]\nwheel = ["ruota"]', "zz.toml: hazard: unknown section"),
        ('[hazards]\nweel = ["ruota"]', "zz.toml: hazards.weel: unknown key"),
        ('[hazards]\nwheel = "ruota"', "zz.toml: hazards.wheel: this must be a list"),
        ('[hazards]\nwheel = ["ruot[ae"]', "zz.toml: hazards.wheel: 'ruot[ae' is not a phrase"),
        ('[hazards]\nwheel = ["ruota|ruote"]', "zz.toml: hazards.wheel: 'ruota|ruote' is not a phrase"),
        ('[hazards]\nwheel = [""]', "zz.toml: hazards.wheel: '' is not a phrase"),
        ('[hazards]\nwheel = ["<dado> ruota"]', "zz.toml: hazards.wheel: '<dado> ruota' needs a list called dado"),
        ('[parts]\na = ["<b>"]\nb = ["x <a>"]', "zz.toml: parts.a: the part b uses itself"),
        ("[hazards]\nwheel = [ruota]", "zz.toml: not TOML"),
    ],
)
def test_a_fault_names_its_file_and_key(folder, text, message):
    add(folder, "zz.toml", text)
    with pytest.raises(LexiconError, match=f"^{re.escape(message)}"):
        load(folder)


def read_with(folder, *lines):
    """In a new process, because the rules take their words at the start."""
    program = (
        "import json, pathlib, sys; from bot.parsing import lexicon; lexicon.FOLDER = pathlib.Path(sys.argv[1]);"
        "import bot.lists.columns; from bot.parsing.reader import read;"
        "print(json.dumps([[r.values, r.hazard, len(r.doubts)] for r in map(read, sys.argv[2:])]))"
    )
    return subprocess.run([sys.executable, "-c", program, folder, *lines], capture_output=True, text=True, cwd=ROOT)


@pytest.mark.parametrize(
    ("section", "key"),
    [("hazards", "weel"), ("labels", "grip"), ("choices.lubricant", "butter"), ("columns", "colour")],
)
def test_english_may_have_only_the_keys_that_the_code_knows(folder, section, key):
    file = add_under(folder, section, f'{key} = ["zork"]')
    assert f"{file}: {section}.{key}: unknown key" in read_with(folder).stderr


def test_a_new_language_and_new_words_need_no_code(folder):
    add(folder, "zz.toml", '[choices.lubricant]\noiled = ["Oliat*"]\n[hazards]\nwheel = ["ruot(a/e)"]')
    add(folder, "zz.toml", '[negation]\nnot = ["mai"]\n[labels]\ngrip_mm = ["spessore"]')
    add(folder, "en.toml", '[choices.k_class]\nK0 = ["uncalibrated set"]')
    add_under(folder, "labels", 'adapter_degrees = ["swung"]')
    lines = ("oliato", "mai oliato", "ruote", "spessore 2 in", "uncalibrated set", "swung 30")
    assert json.loads(read_with(folder, *lines).stdout) == [
        [{"lubricant": "oiled"}, None, 0],
        [{}, None, 1],
        [{}, "wheel", 0],
        [{"grip_mm": 50.8}, None, 0],
        [{"scenario": "steelwork", "k_class": "K0"}, None, 0],
        [{"adapter_degrees": 30}, None, 0],
    ]


def test_the_code_asks_for_every_list_that_it_takes_by_name():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "bot").rglob("*.py"))
    sections = ("words", "negation", "units", "unclear", "passed_over", "harmless", "spelling")
    names = [name for section in sections for name in lexicon.names(section)]
    assert [name for name in names if not re.search(rf"""['".]{name.partition(".")[2]}['"]""", source)] == []


def test_every_list_that_the_code_names_is_there():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "bot/parsing").rglob("*.py"))
    calls = re.findall(r"""\b(?:word|after)\((['"][^)]*)\)""", source)
    wanted = {f"words.{key}" for call in calls for key in re.findall(r"""['"](\w+)['"]""", call)}
    wanted |= set(re.findall(r"""['"]((?:words|units|parts|unclear|spelling)\.\w+)['"]""", source))
    assert len(wanted) > 100
    assert wanted - lexicon.loaded().lists.keys() == set()


def test_every_number_hazard_and_caution_has_its_words():
    read_by_a_rule = {"torque_nm", "tension_per_bolt_n", "shear_per_bolt_n", "adapter_degrees"}
    read_by_a_rule |= {"service_c", "coldest_c", "engaged_diameters", "engaged_turns"}
    read_by_a_rule |= {field for field in TENSIONER if INPUTS[field].quantity}
    assert {field for field, each in INPUTS.items() if each.quantity} - set(lexicon.keys("labels")) == read_by_a_rule
    assert set(Hazard) - set(lexicon.keys("hazards")) == {
        Hazard.RULING,
        Hazard.REUSE,
        Hazard.UNIDENTIFIED,
        Hazard.UNCHECKED_THREAD,
    }
    assert set(Caution) - set(lexicon.keys("cautions")) == {Caution.TEMPERATURE, Caution.ANGLE, Caution.OWN_TORQUE}


def test_spelling_corrects_no_word_of_the_lexicon_into_another():
    """If this fails, add the word to spelling.left_alone."""
    names = [name for name in lexicon.loaded().lists if not name.startswith(("spelling", "parts", "answers", "cells"))]
    lost = []
    for name in names:
        known = {each for spelling in lexicon.words(name) for each in spelling.split()}
        lost += [(name, each) for each in known if "*" not in each and respell(each) not in known]
    assert lost == []


@pytest.mark.parametrize(
    ("line", "values"),
    [
        ("shear planes 2", {"interfaces": 2}),
        ("clamp loss 20%", {"clamp_loss": 0.2}),
        ("8 bolt length 50 mm", {"bolts": 8, "length_mm": 50}),
        ("mu (thread) 0.1 mu(head) 0.14", {"mu_thread": 0.1, "mu_bearing": 0.14}),
        ("loctite 243 Nm", {"lubricant": "threadlocker", "torque_nm": 243, "torque_unit": "N·m"}),
        ("spiral wound graphite paste", {"scenario": "flange", "gasket": "spiral", "lubricant": "anti_seize"}),
        ("spiral wound 316L/graphite", {"scenario": "flange", "gasket": "spiral"}),
        ("proof load 12", {}),
    ],
)
def test_phrases_that_overlap_go_to_the_right_input(line, values):
    assert read(line).values == values


@pytest.mark.parametrize("text", ["3 Apr 2026", "April 3, 2026", "3-APRIL-2026", "2026-04-03", "3.4.2026"])
def test_a_month_is_read_by_its_name(text):
    assert [each.isoformat() for each in read_dates(text)] == ["2026-04-03"]
