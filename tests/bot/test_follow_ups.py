"""What a message means after a card, a refusal or an abandoned question."""

import time

import pytest

from bot.dialogue.messages import Typed
from tests.figures import M16_OILED


def test_corrections_after_a_card(chat):
    chat.say("M16x1.5 8.8 oiled")
    assert "M16x1.5 · class 10.9 · oiled" in chat.say("make it 10.9")
    assert "M20x2.5 · class 10.9 · oiled" in chat.say("what about M20")
    assert "M20x2.5 · class 10.9 · dry" in chat.say("dry")
    assert "Which grade?" in chat.say("M12")


@pytest.mark.parametrize(
    "line", ["now 3/4 grade 5", "what about M20 10.9", "I must change the M20 10.9 bolts", "what should be on M20 10.9"]
)
def test_another_bolt_never_takes_the_last_cards_lubricant(chat, line):
    chat.say("M16 8.8 oiled")
    assert "What is on the thread" in chat.say(line)


@pytest.mark.parametrize(
    ("line", "then"), [("make it 10.9", "248 N·m"), ("10.9", "Which thread"), ("and M20", "grade?")]
)
def test_after_an_hour_only_a_plain_correction_changes_the_card(chat, monkeypatch, line, then):
    chat.say("M16 8.8 oiled")
    later = time.time() + 3700
    monkeypatch.setattr(time, "time", lambda: later)
    assert then in chat.say(line)


@pytest.mark.parametrize("lines", [("M16 8.8 oiled", "grade 8"), ("grade 8 oiled", "M16"), ("/start", "M16", "8")])
def test_grade_8_on_a_metric_bolt_is_asked_about_in_any_order(chat, lines):
    assert "is an inch grade" in chat.say(*lines)
    assert "M16" in chat.tap("SAE grade 8") and "is an inch grade" not in chat.text


@pytest.mark.parametrize(
    ("size", "flange"), [('make it 6"', "6 in Class 300"), ("what about 3 inch", "3 in Class 300")]
)
def test_a_size_after_a_flanges_card_is_the_pipes(chat, size, flange):
    chat.say('4" 300# B7 moly spiral wound')
    assert f"{flange} · spiral wound" in chat.say(size)


def test_unreadable_words_after_a_card_keep_the_card(chat):
    assert "unchanged" in chat.say("M16 8.8 oiled", "make it banana")
    assert chat.say("that's fine", "10.9").startswith("248 N·m")


def test_a_negation_after_a_card_cannot_leave_the_old_value_standing(chat):
    chat.say("M16 8.8 oiled", "it is not 8.8")
    assert "Leave it out" not in chat.buttons and "Details" not in chat.buttons
    assert chat.tap("10.9").startswith("248 N·m")


def test_a_new_bolt_takes_nothing_from_an_abandoned_question(chat):
    chat.say("M16 oiled")
    assert "What is on the thread" in chat.say("M20 10.9")
    assert "Which grade?" in chat.say("M24 dry")


def test_small_talk_gets_no_complaint_and_keeps_the_card(chat):
    chat.say("M16 8.8 oiled")
    assert "⚠️" not in chat.say("ok, thanks!")
    assert chat.say("10.9").startswith("248 N·m")
    assert chat.say("hello").startswith("Which thread size?")


def test_a_hazard_ends_the_joint_at_any_point(chat):
    chat.say("M12 10.9 dry")
    assert "No torque" in chat.say("they are wheel nuts")
    assert "N·m" not in chat.say("make it 8.8")


def test_a_declined_joint_gets_no_torque_piece_by_piece(chat):
    chat.say("M12 wheel nuts")
    assert "Wheel fasteners" in chat.say("10.9 dry")
    assert "just declined" in chat.say("M12 10.9 dry")
    assert "just declined" not in chat.say("M12 wheel nuts", "M16 8.8 oiled")


def test_updates_that_arrive_out_of_order_reach_the_same_answer(chat):
    for update_id, text in ((3, "8.8"), (1, "/start"), (2, "M16"), (5, "oiled")):
        chat.send(Typed(text=text), update_id)
    assert chat.headline == M16_OILED


def test_a_late_correction_counts_unless_a_newer_one_replaced_it(chat):
    for update_id, text in ((1, "M16 4.6 dry"), (4, "oiled"), (2, "make it 8.8"), (3, "K 0.2")):
        chat.send(Typed(text=text), update_id)
    assert chat.headline == M16_OILED
