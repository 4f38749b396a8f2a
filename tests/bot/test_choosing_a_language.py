"""Whose language a reply is in: the phone's, the one chosen with /language, or the lead's for a handover."""

import re

import pytest

from bot.dialogue.messages import Say
from bot.language import language_of
from tests.bot.chat import Chat
from tests.bot.crew import Crew
from tests.bot.test_crew_register import add, stored, tap
from tests.bot.test_paperwork import pdf_text

# The trades' word for a dry thread.
DRY = {"en": "dry", "ru": "сух", "es": "seco", "pt": "seco", "de": "trocken"}


def language_of_a_card(chat):
    card = chat.say("M16 8.8 dry").lower()
    return {code for code, word in DRY.items() if word in card}


@pytest.mark.parametrize(("tag", "code"), [("ru", "ru"), ("de-AT", "de"), ("pt-br", "pt"), ("fi", "en"), (None, "en")])
def test_replies_follow_the_phone(database, tag, code):
    assert code in language_of_a_card(Chat(database, language=tag))


def test_a_choice_comes_before_the_phone_until_it_is_given_back(database):
    chat = Chat(database, language="ru")
    chat.say("/language")
    assert list(chat.buttons)[:5] == ["English", "Deutsch", "Español", "Português", "Русский"]
    follow_the_phone = list(chat.buttons.values())[-1]
    chat.tap("Deutsch")
    assert chat.replies[-1].menu == "de" and language_of_a_card(chat) == {"de"}
    chat.press(follow_the_phone)
    assert chat.replies[-1].menu == "" and language_of_a_card(chat) == {"ru"}


@pytest.mark.parametrize(
    "typed", ["/language de", "/language German", "/language немецкий", "/lang DE-ch", "Deutsch", "auf Deutsch bitte"]
)
def test_a_language_is_chosen_by_its_code_or_any_of_its_names(database, typed):
    chat = Chat(database)
    chat.say(typed)
    assert language_of_a_card(chat) == {"de"}


def test_the_choice_says_who_made_the_translations_and_an_unknown_one_changes_nothing(database):
    chat = Chat(database)
    text = chat.say("/language <Klingon>")
    assert "“<Klingon>”" in text and "model-made" in text and "No native speaker" in text and "Deutsch" in chat.buttons
    assert language_of_a_card(chat) == {"en"}


def test_an_open_question_survives_a_change_of_language(database):
    chat = Chat(database)
    assert "trocken" in chat.say("M16 8.8", "/language de", "dry")
    assert chat.headline == Chat(database, 2, language="de").say("M16 8.8 dry").splitlines()[0]


def test_forgetting_forgets_the_language_and_the_menu(database):
    chat = Chat(database)
    chat.say("/language ru", "/forget", "yes")
    assert [reply.menu for reply in chat.replies if isinstance(reply, Say)] == [""]
    assert language_of_a_card(chat) == {"en"}


def said(code, english):
    translation = language_of(code).catalogue.gettext(english)
    assert translation != english
    return translation


@pytest.fixture
def mixed(database):
    """Lena leads in English. Fred's phone has become Russian since he joined, and Ines chose German."""
    crew = Crew(database)
    add(crew.lead, "Tag,Size,Grade,Lubricant,Remarks\nA-1,M16,8.8,oiled,impact wrench\nA-2,M16,2-Jan,oiled,\n")
    crew.fitter.language = "ru"
    crew.inspector.say("/language de")
    return crew


def log_in_russian(crew):
    crew.fitter.say("A-1")
    crew.fitter.tap(said("ru", "Log as done"))
    while stored(crew, "SELECT status FROM joints WHERE tag = 'A-1'") != ["done"]:
        crew.fitter.tap(next(iter(crew.fitter.buttons)))


def test_a_pasted_table_is_named_in_each_members_language(database):
    crew = Crew(database)
    crew.lead.language, crew.fitter.language = "ru", "de"
    crew.lead.say("Tag | Size | Grade | Lubricant | Torque (Nm)\nB-1 | M16 | 8.8 | oiled | 170")
    tap(crew.lead, said("ru", "Add to the job"))
    assert said("de", "Your table") in crew.fitter.say("B-1")


def test_what_the_leads_list_said_is_read_in_each_members_language(mixed):
    assert "was not used" in mixed.lead.say("A-1") and "is a date" in mixed.lead.say("A-2")
    assert "⚠️" in mixed.fitter.say("A-1") and "not used" not in mixed.fitter.text
    assert "Datum" in mixed.inspector.say("A-2") and "is a date" not in mixed.inspector.text


def test_a_joint_is_logged_sent_back_and_handed_over_across_languages(mixed):
    log_in_russian(mixed)
    mixed.inspector.say("A-1")
    mixed.inspector.tap(language_of("de").catalogue.pgettext("button, a verb", "Witness"))
    assert "geölt" in mixed.inspector.text and not re.search("[а-я]", mixed.inspector.text)
    mixed.inspector.tap(said("de", "Send back"), said("de", "Wrong torque"))
    assert said("ru", "Wrong torque") in mixed.inspector.told[mixed.fitter.address.user_id]

    mixed.lead.say("/handover")
    assert "Wrong torque" in pdf_text(mixed.lead.file())
    mixed.lead.tap("Handover language", "Español")
    assert said("es", "Wrong torque") in pdf_text(mixed.lead.file())
    assert "Español" in mixed.fitter.say("/handover") and not any("🌐" in label for label in mixed.fitter.buttons)
    handover = pdf_text(mixed.fitter.file())
    assert said("es", "Wrong torque") in handover and not re.search("[а-я]", handover)
    mixed.fitter.say("/handover open")
    assert said("ru", "Wrong torque") in pdf_text(mixed.fitter.file())


@pytest.mark.parametrize("typed", ["guía de bolsillo", "GUÍA DE BOLSILLO", "guia de bolsillo"])
def test_an_accent_does_not_hide_a_request(database, typed):
    assert Chat(database).say(typed) == Chat(database, 2).say("pocket book")


def test_a_row_of_buttons_that_a_translation_would_crowd_is_broken(database):
    english, russian = Chat(database), Chat(database, 2, language="ru")
    for chat in (english, russian):
        chat.say("pocket book")
    assert len(english.buttons) == len(russian.buttons) and len(russian.replies[-1].buttons) > len(
        english.replies[-1].buttons
    )
