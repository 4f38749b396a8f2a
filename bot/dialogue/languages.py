"""/language: the user's choice, which comes before the phone's."""

from bot.dialogue.messages import Say
from bot.dialogue.turn import Key, Turn
from bot.language import ENGLISH, _, codes, language_named, language_of
from bot.parsing import lexicon
from bot.parsing.language_names import language_called
from bot.views.languages import MODEL_MADE, name_of
from bot.views.text import bold, lines, paragraphs

# Starts the data of its buttons.
BUTTON = "l"
_FOLLOW_THE_PHONE = "auto"
_IN_A_ROW = 3


def _offer(turn: Turn, unknown: str) -> None:
    keys = [Key(name_of(code), f"{BUTTON}:{code}") for code in codes()]
    rows = [keys[start : start + _IN_A_ROW] for start in range(0, len(keys), _IN_A_ROW)]
    problem = _("I do not speak “{name}”.", name=unknown[:40]) if unknown else None
    heading = lines(problem, bold(_("Which language?")), _("Now: {language}", language=name_of(turn.language.code)))
    turn.say(paragraphs(heading, MODEL_MADE), [*rows, [Key(_("Follow my phone"), f"{BUTTON}:{_FOLLOW_THE_PHONE}")]])


def set_the_chats_menu(turn: Turn, code: str | None) -> None:
    """Marks the last reply. Telegram gives a chat the menu of the phone's language, unless it has its own."""
    say = turn.replies[-1]
    assert isinstance(say, Say)
    turn.replies[-1] = say.model_copy(update={"menu": code or ""})


def choose(turn: Turn, choice: str, *, edit: bool = False) -> None:
    tagged = language_named(choice)
    code = tagged.code if tagged else language_called(choice)
    if not code and not lexicon.is_one_of("answers.phones_language", choice):
        _offer(turn, choice)
        return
    turn.set_profile(language=code)
    turn.language = language_of(code or turn.phone_language)
    name = name_of(turn.language.code)
    done = (
        _("Language: {language}.", language=name) if code else _("Language: your phone's ({language}).", language=name)
    )
    turn.say(paragraphs(done, None if turn.language is ENGLISH else MODEL_MADE), edit=edit)
    set_the_chats_menu(turn, code)


def is_asked_for(turn: Turn, text: str) -> bool:
    """Whether the text is only "language" or a language's name, which is how someone lost in English asks."""
    if lexicon.is_one_of("answers.language", text):
        _offer(turn, "")
    elif code := language_called(text):
        choose(turn, code)
    else:
        return False
    return True
