"""A doubt as a question."""

from dataclasses import replace

from bot.doubts import Doubt, Meaning
from bot.draft import Draft
from bot.interview.pages import FIXED, question_named
from bot.interview.question import Option, Question, grid
from bot.language import Language, render
from bot.views.doubt_help import HELP
from bot.views.doubts import choice_label, doubt_text

_NARROW_LABEL = 14
_TYPED = {
    Meaning.LEAVE_OUT: "answers.dismiss",
    Meaning.WHOLE_JOINT: "buttons.total",
    Meaning.EACH_BOLT: "buttons.per_bolt",
    Meaning.IN_SERVICE: "answers.shut_down",
    Meaning.HOT_NOW: "answers.hot_now",
}


def _bare(doubt: Doubt) -> dict[str, str]:
    """An impossible value can be put right by typing just the number again."""
    if not doubt.invalid:
        return {}
    if doubt.asks == "friction":
        return {"": "K {}" if doubt.figures.get("field") == "nut_factor" else "mu {}"}
    return dict(FIXED[doubt.asks].bare) if doubt.asks in FIXED else {}


def doubt_question(doubt: Doubt, draft: Draft, language: Language) -> Question:
    text, help_text = doubt_text(doubt), HELP[doubt.code]
    options = [
        Option(choice_label(each, doubt), each.does, _TYPED.get(each.means) if each.means else None)
        for each in doubt.choices
    ]
    if (doubt.or_usual or not options) and (usual := question_named(doubt.asks, draft)):
        return replace(usual, text=text, rows=(*grid(options, 1), *usual.rows), invalid=doubt.invalid, help=help_text)
    wide = any(len(render(option.label, language)) > _NARROW_LABEL for option in options)
    return Question(
        doubt.asks, text, grid(options, 1 if wide else 3), bare=_bare(doubt), invalid=doubt.invalid, help=help_text
    )
