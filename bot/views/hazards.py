"""Why no torque is given and where the right figure is, and the warnings that go with an answer."""

from bot.views.text import bold, lines

_DECLINED: dict[str, tuple[str, str]] = {
    "leak": (
        "Tightening a leaking, hot or pressurised joint can release it suddenly.",
        "Keep clear, raise it with the control room, and follow the site's permit procedure.",
    ),
    "wheel": (
        "Wheel fasteners seat on cones and have their own figure. A general one can stretch a stud or lose a wheel.",
        "Use the vehicle maker's figure, in the owner's or workshop manual, with the lubrication that it states.",
    ),
    "chassis": (
        "Brakes, steering, suspension and restraints are designed around one figure, often far from a chart's.",
        "Use the vehicle maker's workshop manual.",
    ),
    "engine": (
        "Cylinder head, rod and crank bolts are often taken past yield, in stages, and used once.",
        "Use the engine maker's manual for the figures, the order and the lubricant.",
    ),
    "angle": (
        "With torque plus angle, the angle sets the preload. No single torque replaces it, and it cannot be rescaled.",
        "Follow the maker's procedure exactly. For steelwork turn-of-nut, send for example: 3/4 A325 pretensioned",
    ),
    "soft_thread": (
        "Aluminium and other soft metals strip or crush before a steel bolt is at its load.",
        "The thread's material and length set the limit: use the part maker's figure, or ask an engineer.",
    ),
    "weak_part": (
        "Plastic, carbon, wood, laminate and inserts strip or crush long before the bolt is at its load.",
        "Use the figure marked on the part or given by its maker. Where two are marked, the lower one rules.",
    ),
    "cast_iron": (
        "Cast iron, bronze and flat-faced flanges can crack or bend at a figure meant for steel.",
        "Use the figure from the maker of the part or of the gasket.",
    ),
    "plastic_flange": (
        "Plastic and lined flanges crack or creep at a fraction of a steel flange's torque.",
        "Use the pipe maker's installation guide.",
    ),
    "electrical": (
        "An electrical joint overheats when loose and is damaged when tight, whatever the bolt could take.",
        "Use the figure on the equipment's label or in its manual.",
    ),
    "anchor": (
        "An anchor's torque sets it in its base, which fails before the bolt does.",
        "Use the anchor maker's data sheet or the drawing.",
    ),
    "lifting": (
        "Lifting gear and cranes are rated and inspected at their maker's figure. A wrong one drops a load.",
        "Use the marking on the gear or the maker's manual. Have loose or missing bolts inspected by an engineer.",
    ),
    "aircraft": (
        "Aircraft hardware has its own tables, far lower than general ones.",
        "Use the aircraft's or the kit's maintenance manual.",
    ),
    "propeller": ("A propeller's hub sets the limit, not the bolt.", "Use the propeller or engine maker's manual."),
    "shear_bolt": (
        "A shear bolt is meant to break first, and must stay as weak and as loose as designed.",
        "Use the machine maker's own part and its manual.",
    ),
    "not_preloaded": (
        "Plugs, pivots, set screws and pipe threads are not preloaded joints, so bolt formulas do not apply.",
        "Use the maker's figure for the part.",
    ),
    "thread_form": (
        "I compute 60° metric and unified threads only, and will not swap in a near size.",
        "Use the equipment maker's figure, or a table for that thread form.",
    ),
    "removal": (
        "I give tightening figures only. A stainless bolt that locks up has galled: more torque will snap it.",
        "Stop turning. Fit new parts, with anti-seize and the torque for anti-seize.",
    ),
    "ruling": (
        "The bolting specification calls for that step, and I cannot waive it.",
        "Ask the engineer of record and the building official.",
    ),
    "reuse": (
        "A490 bolts, galvanized A325 bolts and EN 14399 sets must not be used again once pretensioned.",
        "Fit a new assembly, then ask me for that one.",
    ),
}

ANOTHER_JOINT = "For another joint, start with its size, or send /start."
IF_DECLINED = "If this is the joint that I have just declined, do not use this figure."

CAUTIONS = {
    "maker": "A maker's own figure overrides this one, even where a chart says more.",
    "own_torque": "This row has a torque of its own. If that is the maker's or the site's, it overrides this one.",
    "unsure": "You sound unsure. Check the head's mark and the thread first: a wrong guess can overload the bolt.",
    "angle": "The angle step still applies. Only the torque was converted.",
    "lock_nut": "Lock nut: add only a running torque that you measured (type: running torque 5 Nm).",
    "corroded": "Old or corroded bolts can shear at the right torque. Inspect or replace them first.",
    "hollow": "A tube or hollow section can flatten at this load. Use a spacer, or its maker's figure.",
    "upgraded": "This is for the original grade. Do not go higher for the stronger bolt.",
    "reused": "Used bolts: replace any that were yielded, pretensioned to code, or damaged. Friction may differ.",
    "seized": "A galled thread takes torque without clamping. Replace the parts and use anti-seize.",
    "weak_head": (
        "Countersunk, button and low heads, and thin nuts, carry less than the bolt. Use their maker's figure."
    ),
    "partly_lubricated": "This assumes lubricant under the nut too. A dry face gives less preload.",
    "extension": "This holds only for a piece between the drive and the nut. Never slip a pipe over the handle.",
    "tapped": "Thread stripping is not checked. In steel, engage at least one diameter of thread.",
    "temperature": "Temperature is not taken into account. Tighten cold and without pressure.",
}


def declined(code: str) -> str:
    reason, where = _DECLINED[code]
    return lines(bold("⛔ No torque from me for this one."), reason, where)
