"""Lines in another language, each of which must give the same result as its English twin.

A file is named for its language. Its lines are `line == English twin`, with # for a heading.
"""

from pathlib import Path

from bot.interview.oneshot import respond
from bot.interview.question import Declined
from bot.language import Language
from bot.parsing import lexicon
from bot.parsing.harmless import is_listed_as_harmless
from bot.parsing.lexicon.phrases import spellings
from bot.parsing.normalise import normalise

FOLDER = Path(__file__).parent
_IN_WORDS = ("text", "findings", "rows")
# A word in one of these changes an answer.
_TELLING = ("choices", "hazards", "cautions", "unclear", "counts", "fractions", "materials", "negation.not")


def pairs_in(path):
    lines = (line for line in path.read_text(encoding="utf-8").splitlines() if line.strip())
    return [tuple(side.strip() for side in line.split(" == ")) for line in lines if not line.startswith("# ")]


def _result(response):
    found = {key: value for key, value in response.as_json().items() if key not in _IN_WORDS}
    return {
        **{key: float(f"{value:.6g}") if isinstance(value, float) else value for key, value in found.items()},
        "declined": response.step.code if isinstance(response.step, Declined) else None,
        "findings": sorted(each["code"] for each in response.findings()),
        "rows": [_result(row) for row in response.rows],
    }


def outcome(line, code="en"):
    """What `ask --json` gives, without its sentences. Why a joint is declined is all that counts of one."""
    found = _result(respond(line, language=Language(code)))
    return {"declined": found["declined"]} if found["declined"] else found


def differences(pairs, code):
    """For a phone in the language, and for one in English, unless a homograph leaves that in doubt."""
    for line, twin in pairs:
        expected = outcome(twin)
        for phone in (code, "en") if normalise(line, code) == normalise(line) else (code,):
            if (found := outcome(line, phone)) != expected:
                apart = [
                    f"{key} {found.get(key)}, not {each}" for key, each in expected.items() if found.get(key) != each
                ]
                yield f"{line} == {twin} (phone in {phone}): {'; '.join(apart[:3])}"
                break


def clashes(code):
    """Words that one language takes for harmless and another gives a meaning, with no homograph to settle it."""
    words = lexicon.loaded()
    for teller, own in words.by_language.items():
        telling = {
            each: name
            for name, phrases in own.items()
            if name.startswith(_TELLING) and not name.startswith("negation.not_")
            for phrase in phrases
            if " " not in phrase and phrase[0] != "!"
            for each in spellings(phrase.rstrip("*"), words.parts)
        }
        for other in words.by_language.keys() - {teller} if teller == code else {code} - {teller}:
            for word, name in telling.items():
                is_shared = name in words.by_language[other] and lexicon.matcher(name, language=other).keys_of(word)
                if is_listed_as_harmless(other, word) and not is_shared and normalise(word, other) == word:
                    yield f"{word!r} is harmless in {other}, and in {name} in {teller}"
