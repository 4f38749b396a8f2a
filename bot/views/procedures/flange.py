"""What only a pipe flange says."""

from typing import assert_never

from bot.language import N_, Text, Words, _, capitalised, join, ngettext, numeral, uncapitalised
from bot.views import names
from bot.views.gasket_rules import RULES, gasket_name, has_limits
from bot.views.languages import document_name
from bot.views.passes import Plan, has_pattern, order_on_a_card, passes_on_a_card, passes_text
from bot.views.procedures.general import ORIGINS, GeneralView
from bot.views.quantities import Show, figure
from bot.views.text import Row, lines
from bot.views.wrenches import has_tabulated_hex, takes_a_key, wrench_line
from engine.findings import Code
from engine.joint import Force
from engine.result import FlangeFigures, PublishedTorque
from engine.targets import is_reference
from engine.units import TORQUE_NM

_GASKET_WARNINGS = (
    Code.GASKET_NOT_SEATED,
    Code.LOAD_LOW_FOR_PRESSURE,
    Code.GASKET_OVERLOADED,
    Code.OUTSIDE_PUBLISHED_RANGE,
)
# Each without an inner ring, and with one.
_PUBLISHES = (
    N_("{publisher} publishes {torque} at {friction}."),
    N_("{publisher} publishes {torque} at {friction}, with an inner ring."),
)
_PUBLISHES_LEAST = (
    N_("{publisher} publishes at least {torque} at {friction}."),
    N_("{publisher} publishes at least {torque} at {friction}, with an inner ring."),
)
_PUBLISHES_MOST = (
    N_("{publisher} publishes at most {torque} at {friction}."),
    N_("{publisher} publishes at most {torque} at {friction}, with an inner ring."),
)


def _span(low_nm: float, high_nm: float, show: Show) -> Text:
    if low_nm == high_nm:
        return show.torque(high_nm)
    return numeral(figure(low_nm / TORQUE_NM[show.torque_unit(high_nm)])) + "–" + show.torque(high_nm)


def published_line(published: PublishedTorque, show: Show) -> Text:
    low, high = published.min_nm, published.max_nm
    if low and high:
        sentences, torque = _PUBLISHES, _span(low, high, show)
    else:
        sentences, torque = _PUBLISHES_LEAST if low else _PUBLISHES_MOST, show.torque(low or high or 0)
    friction = names.coefficient("K" if published.nut_factor else "μ", published.nut_factor or published.mu or 0)
    return sentences[published.inner_ring](publisher=published.publisher, torque=torque, friction=friction)


class FlangeView(GeneralView):
    """`joint.flange` is None for a flange that is described by its studs, without a stamp."""

    comes_first_if_critical = _("Your site's figure comes first; on a critical joint, get an engineer's approval.")
    card_names_unloaded_checks = False
    no_torque_cures = _(
        "No lower torque is known to seal this gasket. Use stronger studs or a better lubricant, or ask an engineer."
    )

    @property
    def _figures(self) -> FlangeFigures:
        assert self.result.flange is not None
        return self.result.flange

    def title(self) -> Words:
        flange = self.result.joint.flange
        return names.flange_name(flange) if flange else super().title()

    def basis(self) -> Text:
        result, joint = self.result, self.result.joint
        gasket = gasket_name(joint)
        preload = ORIGINS[result.basis](what=names.preload_name(result.preload_n, self.show))
        return join(" · ", self.title(), gasket, uncapitalised(preload))

    def card_heading(self, *, scenario_said: bool, crowded: bool) -> list[Text | None]:
        result, joint, bolting = self.result, self.result.joint, self._figures.bolting
        grade = names.material_name(result.inputs.material)
        gasket = gasket_name(joint)
        if bolting:
            studs = names.short_stud_line(bolting, joint.gasket)
        else:
            count = result.inputs.bolts
            studs = ngettext("{count} stud {thread}", "{count} studs {thread}", count, thread=joint.thread.name)
        wrench = self.wrench() if takes_a_key(result) or not has_tabulated_hex(result) else self._stud_wrench()
        return [
            self.against_target(crowded=crowded),
            join(" · ", self.title(), gasket, grade, names.head_name(joint), names.friction_name(result)),
            join(" · ", studs, uncapitalised(wrench) if wrench else None),
            capitalised(join(" · ", *names.load_names(joint.loads, self.show))),
        ]

    def _stud_wrench(self) -> Text | None:
        return wrench_line(self.result.joint.thread, heavy=self.has_heavy_nuts(), named=False)

    def card_method(self, *, crowded: bool) -> list[Text]:
        result = self.result
        if not result.torque_nm:
            return []
        plan = Plan.of(result, self.show)
        passes = passes_on_a_card(plan)
        return [passes, order_on_a_card(plan, crowded=crowded)] if has_pattern(plan.bolts) else [passes]

    def own_checks(self) -> list[Text]:
        result, stress = self.result, self._figures.gasket_stress_mpa
        if not stress or result.withheld:
            return []
        if not has_limits(result.joint):
            return ["➖ " + _("Gasket: {stress}, not checked", stress=self.show.stress(stress))]
        if result.finding(Code.GASKET_NOT_SEATED) or result.finding(Code.GASKET_OVERLOADED):
            return []  # the warning has the figure
        return ["✅ " + _("Gasket: {stress}", stress=self.show.stress(stress))]

    def _within_published(self) -> Text | None:
        published = self._figures.published
        if published is None or any(map(self.result.finding, _GASKET_WARNINGS)):
            return None
        if published.min_nm and published.max_nm:
            return _("inside {publisher}'s range", publisher=published.publisher)
        if published.min_nm:
            return _("meets {publisher}'s minimum", publisher=published.publisher)
        return _("within {publisher}'s maximum", publisher=published.publisher) if published.max_nm else None

    def origin(self, *, crowded: bool = False) -> Text:
        flange, within = self._figures, None if crowded else self._within_published()
        maker = flange.published.publisher if flange.published else ""
        match flange.basis:
            case "components" | "spiral_rule":
                return join("; ", _("Calculated"), within)
            case (
                "inner_ring_rule"
                | "ring_joint_rule"
                | "kammprofile_rule"
                | "ptfe_rule"
                | "rubber_rule"
                | "en_sheet_rule"
            ):
                return RULES[flange.basis].origin
            case "maker_target":
                return _("Published: {maker}'s load; other makers differ", maker=maker)
            case "maker_minimum":
                return _("Published: {maker}'s minimum load", maker=maker)
            case "api_6a":
                return _("Published: API 6A's load, 50% of yield")
            case "given" if isinstance(self.result.joint.target, Force) or self.result.joint.gives_its_preload:
                return join("; ", super().origin(), within)
            case "given":
                origin = ORIGINS[self.result.basis](what=names.target_name(self.result, self.show))
                return join("; ", origin, within)
            case unknown:
                assert_never(unknown)

    def card_footnote(self, *, crowded: bool) -> Text:
        result, published = self.result, self._figures.published
        if result.withheld:
            return self._what_set_the_load()
        origin = self.origin(crowded=crowded)
        if result.joint.is_specified:  # the line under the figure names the document
            origin = capitalised(join("; ", names.preload_name(result.preload_n, self.show), self._within_published()))
        if published or self._figures.gasket_stress_mpa:
            footnote = _("{origin}. Flange strength not checked.", origin=origin)
        else:
            footnote = _("{origin}. Gasket and flange strength not checked.", origin=origin)
        # A warning about the gasket needs the figures that it is held against.
        return lines(self._published() if any(map(result.finding, _GASKET_WARNINGS)) else None, footnote)

    def _published(self) -> Text | None:
        published = self._figures.published
        if published is None or self.result.withheld:
            return None
        return join(" ", published_line(published, self.show), self._with_own_friction(published))

    def bolting(self) -> Text | None:
        bolting = self._figures.bolting
        return names.stud_line(bolting, self.result.joint.gasket) if bolting else None

    def totals(self) -> list[Text]:
        return [] if self.result.joint.flange else super().totals()

    def has_heavy_nuts(self) -> bool:
        flange = self.result.joint.flange
        return not flange.is_metric if flange else super().has_heavy_nuts()

    def method(self) -> list[Text]:
        result, show, flange = self.result, self.show, self._figures
        stress = flange.gasket_stress_mpa
        on_gasket = _("Gasket stress {stress}.", stress=show.stress(stress)) if stress else None
        told = [join(" ", self._what_set_the_load(), on_gasket)]
        if flange.basis in RULES:
            told.append(RULES[flange.basis].checked_against)
        if published := self._published():
            told.append(published)
        if result.torque_nm:
            told.append(passes_text(Plan.of(result, show)))
        return told

    def _what_set_the_load(self) -> Text:
        flange = self._figures
        maker = flange.published.publisher if flange.published else ""
        match flange.basis:
            case "components" | "spiral_rule":
                stress = self.show.stress(flange.root_stress_mpa)
                return _("Load set by the gasket: {stress} on the stud's root area.", stress=stress)
            case (
                "inner_ring_rule"
                | "ring_joint_rule"
                | "kammprofile_rule"
                | "ptfe_rule"
                | "rubber_rule"
                | "en_sheet_rule"
            ):
                return RULES[flange.basis].load(stress=self.show.stress(flange.root_stress_mpa))
            case "maker_target":
                return _("Load from {maker}'s target for its own sheet gaskets. Other makers differ.", maker=maker)
            case "maker_minimum":
                return _("Load from {maker}'s published minimum.", maker=maker)
            case "api_6a":
                return _("Load from API 6A's tables: 50% of yield.")
            case "given" if self.result.joint.is_specified:
                document = document_name(self.result.joint.specified_by or "")
                return _("Load set by the torque in {document}.", document=document)
            case "given" if is_reference(self.result.target) and not self.result.joint.gives_its_preload:
                return _("Load from {reference}.", reference=names.target_name(self.result, self.show))
            case "given":
                return _("Load set by your own figure.")
            case unknown:
                assert_never(unknown)

    def _with_own_friction(self, published: PublishedTorque) -> Text | None:
        """A torque for another lubricant can look out of range when its bolt load is not."""
        floor_n, torque = self._figures.floor_n, self.result.figures.torque
        if not (published.min_nm and published.max_nm and floor_n and torque):
            return None
        scale = torque.total_nm * floor_n / self.result.preload_n / published.min_nm
        if abs(scale - 1) < 0.01:
            return None
        span = _span(published.min_nm * scale, published.max_nm * scale, self.show)
        return _("With your friction that is {torque}.", torque=span)

    def circle_title(self) -> Text | None:
        result, bolts = self.result, self.result.inputs.bolts
        if not (result.torque_nm and has_pattern(bolts)):
            return None
        name = self.title() if result.joint.flange else f"{bolts} × {result.joint.thread.name}"
        return join(" · ", name, self.show.torque(result.torque_nm))

    def preload_rows(self) -> list[Row]:
        flange, show = self._figures, self.show
        rows: list[Row] = [(_("Stress on the root area"), show.stress(flange.root_stress_mpa))]
        if flange.gasket_area_mm2 and flange.gasket_stress_mpa:
            gasket = join(", ", show.area(flange.gasket_area_mm2), show.stress(flange.gasket_stress_mpa))
            rows.append((_("Gasket area, stress"), gasket))
        return rows
