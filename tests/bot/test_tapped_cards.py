"""What the answer says of a tapped hole. The figures are those worked by hand in tests/engine/test_tapped.py."""

from itertools import product

import pytest
from pytest import approx

from bot.interview.oneshot import respond
from bot.views.card import LONGEST_CARD
from bot.views.drawings import chart_of
from bot.views.text import plain

M8 = "M8 8.8 K 0.2"
IN_ALUMINIUM = f"{M8} into aluminium, engaged 16 mm"


def text(line):
    return plain(respond(line).text)


def test_the_card_says_what_governs_and_what_was_assumed():
    card = text(IN_ALUMINIUM)
    assert card.startswith("17.8 N·m")
    assert "Alloy unknown" in card and "Hole taken as blind" in card
    assert "The thread governs: the screw's full 25.5 N·m needs 22 mm of depth." in card
    assert "wire insert of 24 mm" in card
    deeper = text(f"{M8} into aluminium, engaged 22 mm")
    assert deeper.startswith("25.5 N·m") and "the screw governs" in deeper


def test_what_was_said_is_not_called_assumed():
    card = text(f"{M8} into 6061-T6, engaged 12 mm, blind hole")
    assert card.startswith("24.4 N·m") and "taken" not in card


def test_where_no_depth_is_enough_an_insert_is_advised():
    assert "no depth gives" in (card := text("M8 12.9 dry into aluminium, engaged 16 mm")) and "wire insert" in card


def test_the_json_has_the_safety_only_for_a_tapped_hole():
    assert respond(IN_ALUMINIUM).as_json()["stripping_safety"] == approx(1.5)
    assert respond(M8).as_json()["stripping_safety"] is None


def test_a_torque_that_strips_has_a_button_that_cures_it(chat):
    assert "The thread can strip: safety 1.04" in chat.say(f"check 25.5 Nm {IN_ALUMINIUM}")
    assert chat.headline.startswith("⛔")
    assert "✅ Stripping" in chat.tap("Use 17.8 N·m") and chat.headline.startswith("17.8 N·m")


def test_the_depth_can_be_changed_from_the_card(chat):
    chat.say(IN_ALUMINIUM)
    chat.tap("Change the depth", "12 mm")
    assert chat.headline.startswith("12.5 N·m")  # 17.83 × 9.5 / 13.5
    assert "Stripping load, safety: 13.6 kN, 1.50" in chat.tap("Details")


@pytest.mark.parametrize(
    ("more", "reason"),
    [("engaged 4 mm", "at least 5 mm"), ("engaged 16 mm, boss diameter 10 mm", "at least 12 mm across")],
)
def test_a_length_outside_the_method_gets_its_reason(more, reason):
    answer = respond(f"{M8} into aluminium, {more}").as_json()
    assert answer["torque_nm"] is None and reason in answer["text"]


def test_the_chart_names_the_hole_and_the_load_that_strips_it():
    def chart(line):
        response = respond(line)
        return chart_of(response.draft, response.result, response.show)

    assert chart(IN_ALUMINIUM).footer == "16 mm into aluminium"
    assert [(bar.label, bar.value) for bar in chart(f"check 15 Nm {IN_ALUMINIUM}").bars][2:] == [
        ("Strips at", "19.4 kN")
    ]


def test_a_table_is_limited_by_the_thread():
    table = text("table 8.8 K 0.2 into aluminium, engaged 2d")
    assert "M8x1.25†: 17.8 N·m" in table and "2 × d into aluminium" in table and "Steel joints only" not in table
    assert respond("table 8.8 K 0.2 into aluminium").asks == "engagement"
    shallow = text("table 8.8 K 0.2 into aluminium, engaged 6 mm")
    assert "M10x1.5" in shallow and "M12" not in shallow and "fewer than two whole threads" in shallow


def test_several_screws_each_get_their_threads_limit():
    response = respond("M8, M10 8.8 K 0.2 into aluminium, engaged 16 mm")
    assert [row.as_json()["stripping_safety"] for row in response.rows] == approx([1.5, 1.5])
    assert "17.8 N·m" in plain(response.text) and "Alloy unknown" in plain(response.text)


def test_a_card_without_warnings_fits_the_screen():
    bolts = ("M6 12.9 socket head oiled", "M16 8.8 dry", "3/8-16 grade 8 threadlocker, 6 bolts")
    holes = ("into aluminium", "into cast iron, tapped through", "into die-cast aluminium, wire insert")
    for bolt, hole, depth in product(bolts, holes, ("1d", "1.5d", "2.5d")):
        response = respond(f"{bolt} {hole}, engaged {depth}")
        assert response.result.tapped and len(plain(response.text)) <= LONGEST_CARD, response.text
