"""The questions and buttons that follow from the inputs' declarations."""

from bot.actions import gives
from bot.declaration import Ask, Input, Use
from bot.inputs import INPUTS
from bot.interview.question import Option, Question, grid, page
from bot.language import Words, _
from bot.views.notation import Notation, notation


def value_option(field: str, value: object, label: Words | None = None, typed: str | None = None) -> Option:
    declared = INPUTS[field]
    return Option(label or declared.values[value].label or "", gives(declared.set_to(value)), typed)


def leave_out(*fields: str) -> Option:
    return Option(_("Go on without it"), gives(dict.fromkeys(fields)), style="primary")


def _question(declared: Input, ask: Ask) -> Question:
    quantity = declared.quantity
    if quantity is None:
        options = [value_option(declared.field, value) for value, each in declared.values.items() if each.label]
    else:
        options = [
            value_option(declared.field, number / quantity.scale, Notation(ask.label.format(number)))
            for number in ask.offers
        ]
    bare = {"*": declared.phrase} if quantity else {}
    rows, ways_on = grid(options, ask.columns), (leave_out(*ask.leaves),) if ask.leaves else ()
    return Question(declared.question_name, ask.text, rows, notation(ask.example), bare, help=ask.help, ways_on=ways_on)


QUESTIONS = {each.question_name: _question(each, each.ask) for each in INPUTS.values() if each.ask}


def question_of(field: str) -> Question:
    return QUESTIONS[INPUTS[field].question_name]


def change_menu(use: Use) -> Question:
    entries = [
        page(each.change.label, each.change.page or each.question_name)
        for each in INPUTS.values()
        if each.change and use & (each.change.among or each.applies)
    ]
    return Question(
        "change",
        _("What should change?"),
        grid(entries, 2),
        "10.9",
        help=_("Tap the part that differs from your joint, or just type its new value. Back leaves it all as it is."),
    )
