"""Picking what goes into a pocket book."""

import re

from bot.actions import CONFIRM, Action, Gives, gives
from bot.dialogue.messages import PocketBook
from bot.dialogue.state import PocketForm
from bot.dialogue.turn import CANCEL_OPTION, Turn
from bot.draft import COMMON_LUBRICANTS
from bot.interview.pocket_pages import classes_with_a_torque, lacking_studs
from bot.interview.pocket_picks import MOST_PICKS, Picks, pick_of, typed_picks
from bot.interview.question import Option, Rows, grid
from bot.language import Text, Words, _, capitalised, join, ngettext
from bot.parsing import lexicon
from bot.parsing.lexicon.accents import folded_in_place
from bot.parsing.reader import read
from bot.views import names
from bot.views.pocket_book import class_name
from bot.views.text import bold, lines, paragraphs
from engine.grades import is_aisc_grade

_GRADES = ("4.6", "8.8", "10.9", "12.9", "A2-70", "A4-80", "SAE5", "SAE8", "B7", "B7M", "B16", "L7")
_MAKE = Option(_("Make the PDF"), CONFIRM)
_HELP = _(
    "Most books start with 8.8 and 10.9, or grades 5 and 8, both dry and oiled. "
    "For pipe flanges, add B7, your paste and the classes stamped on them."
)
_MOST_NAMED = 8


def _grade_label(grade: str) -> Words:
    return _("Grade {number}", number=grade[3:]) if grade.startswith("SAE") else grade


def _toggles(picks: Picks) -> Rows:
    """The usual choices, and any other that was typed."""

    def toggle(label: Words, **values: object) -> Option:
        one = pick_of(values)
        return Option(join(" ", "✅" if one and picks.holds(one) else None, label), gives(values))

    shown = Picks(grades=_GRADES, lubricants=COMMON_LUBRICANTS, classes=classes_with_a_torque()).plus(picks)
    return (
        *grid([toggle(_grade_label(each), grade=each) for each in shown.grades], 4),
        *grid([toggle(capitalised(names.LUBRICANTS[each]), lubricant=each) for each in shown.lubricants], 3),
        *grid([toggle(class_name(each.family, each.rating), **each.draft.said()) for each in shown.classes], 3),
    )


def ask(turn: Turn, picks: Picks, problem: Words | None = None, *, hint: Words | None = None) -> None:
    text = lines(
        bold(_("Pocket book: a PDF for where there is no signal")),
        _("Tap the grades, lubricants and flange classes that you use, {most} at most.", most=MOST_PICKS),
        _("Or type them: 8.8 B7 dry moly 150#"),
    )
    rows = (*_toggles(picks), (_MAKE, CANCEL_OPTION))
    turn.ask(PocketForm(picks=picks), paragraphs(problem and join(" ", "⚠️", problem), hint, text), rows)


def _obstacle(picks: Picks) -> Text | None:
    if picks.count > MOST_PICKS:
        return ngettext(
            "That is {count} pick, and a book takes {most}. Tap some off.",
            "That is {count} picks, and a book takes {most}. Tap some off.",
            picks.count,
            most=MOST_PICKS,
        )
    if not picks.grades:
        return _("Pick a grade.")
    if not picks.lubricants:
        return _("Pick a lubricant, or Dry.")
    if lacking := lacking_studs(picks):
        flanges = class_name(lacking[0].family, lacking[0].rating)
        return _("Pick a stud grade for {flanges}, such as B7.", flanges=flanges)
    return None


def _make(turn: Turn, picks: Picks) -> None:
    if obstacle := _obstacle(picks):
        ask(turn, picks, obstacle)
        return
    grades, lubricants = map(_grade_label, picks.grades), (names.LUBRICANTS[each] for each in picks.lubricants)
    listed = join(", ", *grades, *lubricants, *(class_name(each.family, each.rating) for each in picks.classes))
    turn.close()
    turn.say(_("Making your pocket book: {picks}. Open it once while you have signal.", picks=listed))
    turn.replies.append(PocketBook(picks=picks, units=turn.profile.units))


def _add(turn: Turn, held: Picks, text: str, *, at_once: bool) -> None:
    """Nothing is made while a word of the request is unused."""
    typed, unread = typed_picks(text)
    steel = Picks(grades=tuple(filter(is_aisc_grade, typed.grades)))
    picks, problems = held.plus(typed.toggled(steel)), []
    if steel.grades:
        grades = join(", ", *steel.grades)
        problems.append(_("Left out {grades}: steelwork to code has no torque table.", grades=grades))
    if unread:
        words = join(", ", *(word[:30] for word in unread[:_MOST_NAMED]))
        problems.append(
            _("Left out {words}: not a grade, lubricant or flange class that I can be sure of.", words=words)
        )
    if held.count > MOST_PICKS and picks.count > held.count:
        ask(turn, held, _obstacle(picks))
    elif at_once and picks.count and not problems:
        _make(turn, picks)
    else:
        ask(turn, picks, join(" ", *problems) if problems else None)


def request_in(text: str) -> str | None:
    """What else a message says, if it asks for a pocket book. No command but /table does."""
    name = re.search(rf"\b{lexicon.pattern('answers.pocket_book')}\b", folded_in_place(text))
    if name is None:
        return None
    rest = re.sub(r"(?i)^/table\b\S*|^/(?= )", "", text[: name.start()] + " " + text[name.end() :])
    return None if rest.startswith("/") else rest


def begin(turn: Turn, text: str = "") -> None:
    _add(turn, Picks(), text, at_once=True)


def answer(turn: Turn, form: PocketForm, text: str) -> bool:
    """Says whether the text was an answer. One that names a bolt or a tool is a new question."""
    if lexicon.is_one_of("answers.make_the_book", text):
        _make(turn, form.picks)
    elif lexicon.is_one_of("answers.help", text) or lexicon.is_one_of("answers.not_sure", text):
        ask(turn, form.picks, hint=_HELP)
    elif typed_picks(text).unread and read(text).values.keys() & {"size", "flange_size", "intent"}:
        turn.close()
        return False
    else:
        _add(turn, form.picks, text, at_once=False)
    return True


def press(turn: Turn, form: PocketForm, action: Action) -> None:
    if not isinstance(action, Gives):
        _make(turn, form.picks)
        return
    picks = form.picks.toggled(pick_of(action.values) or Picks())
    if picks.count > max(MOST_PICKS, form.picks.count):
        ask(turn, form.picks, _("A book takes {most} picks. Tap one off first.", most=MOST_PICKS))
    else:
        ask(turn, picks)
