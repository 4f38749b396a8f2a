"""Answers "why so high?": what sets a card's figure, and what another chart's figure would do to this bolt."""

from bot.language import N_, Text, _
from bot.views import names, tapped
from bot.views.headline import headline
from bot.views.languages import document_name
from bot.views.other_charts import other_charts_text
from bot.views.quantities import Show, percent
from bot.views.text import bold, lines, paragraphs
from engine import Result
from engine.findings import Code

# Our rule: wrenches and the rounding of charts differ by this much.
_SAME_FIGURE = 0.05


def _load(result: Result, show: Show) -> Text:
    force, share = show.force(result.preload_n), names.share_of_strength(result, result.preload_n)
    if result.joint.stretch_mm:
        return _("The stretch shows the load: {force} on each bolt, {share}.", force=force, share=share)
    if document := result.joint.specified_by:
        sentence = N_("The torque in {document} sets the load: {force} on each bolt, {share}.")
        return sentence(document=document_name(document), force=force, share=share)
    if result.joint.applied_torque_nm:
        return _("Your torque sets the load: {force} on each bolt, {share}.", force=force, share=share)
    if result.finding(Code.THREAD_GOVERNS):
        return _("The tapped thread sets the load: {force} on each screw, {share}.", force=force, share=share)
    if result.steelwork:
        return _("The steelwork code sets the load: {force} on each bolt, {share}.", force=force, share=share)
    if result.flange and result.flange.basis != "given":
        return _("The flange and its gasket set the load: {force} on each stud, {share}.", force=force, share=share)
    return _("The aim is {target}: {force} on each bolt.", target=names.target_name(result, show), force=force)


def _friction(result: Result, show: Show) -> Text | None:
    torque = result.figures.torque
    if not (torque and result.torque_nm) or result.steelwork:
        return None
    return lines(
        _(
            "Torque = K × load × diameter = {k:.3f} × {force} × {diameter} = {torque}.",
            k=torque.nut_factor,
            force=show.force(result.preload_n),
            diameter=show.length(result.joint.thread.diameter_mm),
            torque=show.torque(torque.total_nm),
        ),
        _(
            "Friction takes {share} of it, so the lubricant matters as much as the grade.",
            share=percent(1 - torque.stretch_nm / torque.total_nm),
        ),
    )


def _theirs(result: Result, show: Show, their_nm: float) -> Text | None:
    torque = result.figures.torque
    if not (torque and result.torque_nm):
        return None
    theirs, gap = show.torque(their_nm), their_nm / result.torque_nm - 1
    if abs(gap) <= _SAME_FIGURE:
        return _(
            "Your {torque} is within {share} of this card: they agree.", torque=theirs, share=percent(_SAME_FIGURE)
        )
    places = {"torque": theirs, "share": percent(abs(gap))}
    preload = result.preload_n * max(their_nm - (result.joint.running_torque_nm or 0), 0) / torque.total_nm
    return lines(
        _("Your {torque} is {share} above this card.", **places)
        if gap > 0
        else _("Your {torque} is {share} below this card.", **places),
        ("⚠️ " if preload > result.figures.proof_load_n else "")
        + _(
            "With this card's friction it would give {force}, {share}.",
            force=show.force(preload),
            share=names.share_of_strength(result, preload),
        ),
        tapped.warning_at(preload, result),
    )


def why_text(result: Result, show: Show, their_nm: float | None = None) -> Text:
    has_charts = result.torque_nm and not result.steelwork
    return paragraphs(
        lines(bold(_("What sets {setting}", setting=headline(result, show))), names.joint_name(result)),
        _theirs(result, show, their_nm) if their_nm else None,
        lines(_load(result, show), _friction(result, show)),
        other_charts_text(result, show) if has_charts else _("Details has the working and its sources."),
    )
