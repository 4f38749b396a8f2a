"""In each language, nothing in a picture or a PDF runs off its page, meets its neighbour or breaks inside a word."""

from itertools import combinations

import pytest
from reportlab.platypus import Paragraph, Table

from bot.interview.oneshot import respond
from bot.jobs import File
from bot.language import codes, language_of
from bot.records import LogEntry
from bot.views.documents.job_log import job_log_pdf
from bot.views.drawings import EngagedLength, HeadMarks, TorqueTable, chart_of, circle_of
from bot.views.pictures import chart, circle, engaged_length, marks, stud_sets, table
from bot.views.pictures.draw import draw
from tests.bot.chat import Chat
from tests.bot.crew_at_work import crew_at_work
from tests.bot.signed_job import AT

LINES = (
    "M16 8.8 oiled",
    "M16 A4-80 anti-seize torqued to 300 Nm",
    "M10 10.9 dry into aluminium 12 mm engaged",
    "12in 600# spiral wound B7 tensioner 800 kN at 1500 bar grip 150 mm 50% cover",
    "4in 300# spiral wound B8M class 2 moly",
    "M20 10.9 K2 km 0.13 combined method",
    "3/4 A325 twist-off",
)
ENTRY = LogEntry(
    id="1",
    job="Unit 3",
    tag="FL-101",
    calculation_id="c",
    joint="M16",
    units="metric",
    calculated_nm=173,
    specified_nm=170,
    applied_nm=170,
    failed=True,
    passes=None,
    wrench="TW-77",
    calibrated=None,
    who="Fred",
    at=AT,
    time_zone="UTC",
)
in_each_language = pytest.mark.parametrize("code", codes())


@pytest.fixture
def faults(monkeypatch):
    """Measures each figure in place of saving it."""
    found = []

    def measure(canvas):
        renderer, page = canvas.get_renderer(), canvas.figure.bbox.padded(1)
        boxes = [(each.get_text(), each.get_window_extent(renderer)) for each in canvas.figure.axes[0].texts]
        boxes = [(text, box) for text, box in boxes if text]
        found.extend(text for text, box in boxes if not (page.contains(*box.p0) and page.contains(*box.p1)))
        found.extend((a, b) for (a, one), (b, other) in combinations(boxes, 2) if one.overlaps(other))
        return b""

    for module in (circle, engaged_length, marks, stud_sets, table):
        monkeypatch.setattr(module, "palette_png", measure)
    for module, name in ((marks, "draw_marks"), (engaged_length, "draw_engaged_length")):
        monkeypatch.setattr(f"bot.views.pictures.draw.{name}", getattr(module, name).__wrapped__)
    return found


@in_each_language
def test_a_charts_words_can_be_read_on_a_phone(code):
    language = language_of(code)
    answers = (respond(line) for line in LINES)
    parts = (part for each in answers for part in chart.layout(chart_of(each.draft, each.result, each.show, language)))
    assert [part.text for part in parts if isinstance(part, chart.Label) and chart.fitting_size(part) < 22] == []


@in_each_language
def test_a_pictures_words_keep_apart_and_inside(code, faults):
    language = language_of(code)
    circles = [circle_of(each.result, each.show, language) for each in map(respond, LINES[3:5])]
    assert [bool(each.sets) for each in circles] == [True, False]
    for drawing in (*circles, respond("table A2-70 anti-seize", language=language).step.picture):
        draw(drawing, language)
    draw(HeadMarks(), language)
    draw(EngagedLength(), language)
    assert faults == []


def test_a_table_fits_any_long_word(faults):
    long = "Schraubenanzugsmoment"
    draw(TorqueTable(title=long * 2, subtitle=long * 3, headings=(long,) * 4, rows=(), footer=f"{long} " * 5))
    assert faults == []


@in_each_language
def test_no_document_breaks_a_word_or_passes_its_margin(code, database, monkeypatch):
    found, draw_paragraph, draw_table = [], Paragraph.draw, Table.draw

    def paragraph(self):
        if getattr(self, "_splitLongWordCount", 0) and "://" not in self.getPlainText():
            found.append(self.getPlainText())
        draw_paragraph(self)

    def grid(self):
        if self._width > self.canv._pagesize[0] - 19:
            found.append(self._colWidths)
        draw_table(self)

    monkeypatch.setattr(Paragraph, "draw", paragraph)
    monkeypatch.setattr(Table, "draw", grid)
    files = list(documents(database, code))
    assert all(file.content.startswith(b"%PDF") for file in files) and found == []


def documents(database, code):
    chat = Chat(database, language=code)
    chat.say(LINES[4])
    chat.tap("PDF")
    yield chat.file()
    chat.say("pocket book 8.8 B7 dry oiled moly anti-seize class 300")
    yield chat.file()
    lead = crew_at_work(database).lead
    lead.language = code
    for format in ("pdf", "open"):
        lead.say(f"/handover {format}")
        yield lead.file()
    yield File("log.pdf", job_log_pdf([ENTRY], language_of(code)))
