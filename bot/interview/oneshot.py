"""One question and one reply, with nothing stored: for `ask`, inline queries and a list's rows."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Literal

from bot.draft import Draft
from bot.interview import prompts, several, several_words
from bot.interview.answers import interpret
from bot.interview.facts import look_up
from bot.interview.joints import thread_of
from bot.interview.question import ANYONE, Asker, Declined, Plain, Question
from bot.interview.stamps import known_bolting
from bot.interview.steps import Step, next_step, rests_on_unknown_words
from bot.interview.updating import apply
from bot.language import ENGLISH, Language, Words, _, join, render
from bot.parsing.facts import asked_in
from bot.parsing.reader import TooLong
from bot.views.card import card_text
from bot.views.findings import finding_text
from bot.views.hazards import CAUTIONS, UNKNOWN_WORDS, declined, unknown_warning
from bot.views.quantities import Show
from bot.views.text import clean, lines, paragraphs, plain
from engine import InvalidInput, Result
from engine.result import Basis
from engine.units import System

Status = Literal["answer", "question", "declined", "invalid"]

_RESULT_KEYS = (
    "as_tightened_utilization",
    "combined_utilization",
    "proof_utilization",
    "slip_safety",
    "worst_slip_safety",
    "loaded_slip_safety",
)


@dataclass(frozen=True)
class Response:
    draft: Draft
    step: Step
    asker: Asker = ANYONE
    # A fact that was asked for beside the torque.
    aside: Words | None = None
    # Each joint of a table.
    rows: tuple["Response", ...] = ()

    @property
    def language(self) -> Language:
        return self.asker.language

    @property
    def result(self) -> Result | None:
        return self.step if isinstance(self.step, Result) else None

    @property
    def show(self) -> Show:
        return Show.choose(self.draft, self.asker.units, self.result.joint.thread.system if self.result else "metric")

    @property
    def status(self) -> Status:
        if isinstance(self.step, Question):
            return "invalid" if self.step.invalid else "question"
        if self.rows:
            return next((row.status for row in self.rows if row.status != "answer"), "answer")
        withheld = self.result is not None and self.result.withheld
        return "declined" if withheld or isinstance(self.step, Declined) else "answer"

    @property
    def asks(self) -> str | None:
        if isinstance(self.step, Question):
            return self.step.asks
        return next((row.asks for row in self.rows if row.status != "answer"), None)

    @property
    def basis(self) -> Basis | None:
        """Of the tools, only a rescale rests on our figures. The others carry the user's own torque through."""
        if isinstance(self.step, Plain) and self.step.torque_nm:
            return "calculated" if self.draft.intent == "rescale" else "given"
        return self.result.basis if self.result else None

    @property
    def text(self) -> str:
        return render(paragraphs(self._words(), self.aside), self.language)

    def _words(self) -> Words:
        match self.step:
            case Question():
                labels = [option.label for row in self.step.answering_rows for option in row]
                choices = _("Choices: {labels}", labels=join(" | ", *labels)) if labels else None
                return lines(prompts.prompt(self.draft, self.step), choices)
            case Declined():
                return declined(self.step.code)
            case Plain():
                return self.step.text
        return card_text(self.draft, self.step, self.show)

    def findings(self) -> list[dict[str, str]]:
        if isinstance(self.step, Question | Declined):
            return []
        if self.rows:
            return [finding for row in self.rows for finding in row.findings()]
        found: list[tuple[str, str, Words]] = [(code, "warning", CAUTIONS[code]) for code in self.draft.cautions]
        if result := self.result:
            found[:0] = [(each.code, each.level, finding_text(each, result, self.show)) for each in result.findings]
        if rests_on_unknown_words(self.draft) and (warning := unknown_warning(self.draft)):
            found.insert(0, (UNKNOWN_WORDS, "warning", warning))
        return [{"code": code, "level": level, "text": render(text, self.language)} for code, level, text in found]

    def _understood(self) -> dict[str, Any]:
        draft, thread = self.draft, None
        with suppress(InvalidInput):
            thread = thread_of(draft)
        bolting, result = known_bolting(draft), self.result
        return {
            "diameter_mm": thread.diameter_mm if thread else draft.size and draft.size.diameter_mm,
            "pitch_mm": thread and thread.pitch_mm,
            "stress_area_mm2": thread and thread.stress_area_mm2,
            "grade": draft.steel or ((result.inputs.material.grade or "custom") if result else draft.sure_grade),
            "bolts": result.inputs.bolts if result else bolting.bolts if bolting else draft.bolts,
        }

    def as_json(self) -> dict[str, Any]:
        """The keys of `ask --json`, which scripts depend on. docs/command-line.md lists them."""
        result = self.result
        figures = result.figures if result else None
        torque = figures.torque if figures and result and result.torque_nm else None
        # A code's setting is a multiple of the torque for its preload, and is split in the same shares.
        scale = result.torque_nm / torque.total_nm if result and result.steelwork and torque and result.torque_nm else 1
        pump_mpa = self.step.pump_pressure_mpa if isinstance(self.step, Result | Plain) else None
        return {
            "status": self.status,
            "asks": self.asks,
            "text": plain(self.text),
            **self._understood(),
            "torque_nm": self.step.torque_nm if isinstance(self.step, Result | Plain) else None,
            "pump_pressure_bar": pump_mpa and 10 * pump_mpa,
            "pump_pressure_a_bar": result and result.pump_pressure_a_mpa and 10 * result.pump_pressure_a_mpa,
            "surface_pressure_mpa": result and result.surface and result.surface.pressure_mpa,
            "basis": self.basis,
            "thread_torque_nm": torque and torque.thread_nm * scale,
            "bearing_torque_nm": torque and torque.bearing_nm * scale,
            "preload_n": result.preload_n if result and not result.withheld else None,
            "nut_factor": torque and torque.nut_factor,
            **{key: getattr(figures, key, None) for key in _RESULT_KEYS},
            "stretch_mm": result and result.stretch_mm,
            "stripping_safety": result and result.stripping_safety,
            "min_remaining_clamp_n": figures and figures.min_clamp_n,
            "service": [end.model_dump(exclude={"figures"}) for end in result.service] if result else [],
            "findings": self.findings(),
            "rows": [row.as_json() for row in self.rows],
        }


def _table(rows: tuple[several.Row, ...], asker: Asker) -> Response:
    steps = [row.step(asker, can_ask=False) for row in rows]
    each = tuple(Response(row.draft, step, asker) for row, step in zip(rows, steps, strict=True))
    if common := several.common_question(rows, steps):
        return Response(Draft(), common[1], asker, several_words.heading(rows), each)
    return Response(Draft(), Plain(several_words.table_text(rows, steps, asker)), asker, rows=each)


def respond(text: str, units: System | None = None, language: Language = ENGLISH) -> Response:
    asker, text, aside = Asker(units, language), clean(text), None
    if (asked := asked_in(text, language.code)) and (fact := look_up(asked, asker)):
        if not asked.wants_a_torque:
            return Response(fact.draft, fact.step, asker)
        if isinstance(fact.step, Plain):
            text, aside = asked.torque_line, fact.step.text
    try:
        said = interpret(text, None, language=language)
        if rows := several.rows_in(said.reading):
            return _table(rows, asker)
    except several.TooMany:
        return Response(Draft(), Question("thread", several.TOO_MANY, invalid=True, help=several.TOO_MANY), asker)
    except TooLong:
        return Response(Draft(), Question("thread", prompts.TOO_LONG, invalid=True, help=prompts.TOO_LONG), asker)
    draft = apply(Draft(), said)
    step = Declined(said.reading.hazard) if said.reading.hazard else next_step(draft, "line", asker)
    return Response(draft, step, asker, aside)
