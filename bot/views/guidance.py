"""Help, the first screen, and what Telegram shows of the bot: its descriptions and menus."""

from bot.language import Text, _
from bot.views.text import bold, lines, paragraphs

COMMANDS = {
    "start": _("Find a torque, step by step"),
    "check": _("What did this torque give?"),
    "flange": _("A pipe flange, from its stamp"),
    "pattern": _("Passes and order for a bolt circle"),
    "table": _("A torque table for the toolbox"),
    "convert": _("Convert a torque"),
    "rescale": _("A specified torque with another lubricant"),
    "crowfoot": _("Correct for a crowfoot or adapter"),
    "multiplier": _("Correct for a torque multiplier"),
    "pump": _("Pump pressure for a hydraulic wrench"),
    "torque": _("Ask in one line (also in groups)"),
    "recent": _("Recent and saved joints"),
    "jobs": _("Torque logs, and their export"),
    "job": _("Share a job with a crew: /invite, /spec, /board, /handover"),
    "tools": _("Your wrenches and tensioners"),
    "template": _("A bolt list to fill in"),
    "units": _("Metric or inch"),
    "language": _("Change the language"),
    "export": _("Download all your data"),
    "forget": _("Delete all your data"),
    "cancel": _("Drop the open question, and any file being made"),
    "help": _("What I can do"),
}
# These show a person's own records, so they work only in a private chat.
PRIVATE_COMMANDS = frozenset({"recent", "jobs", "tools", "export", "forget"})

INTRODUCTION = lines(
    _("I give the tightening torque for a bolt or a pipe flange."),
    _("Type it in one line, tap a ▶ example, or answer below."),
)
# Translators: examples to tap. Use only words that your language's lexicon has.
EXAMPLES = (_("M14 8.8 oiled"), _("9/16 grade 5 dry"), _('4" 300# B7 spiral wound moly'))
# Translators: on the bot's profile. At most 120 characters.
SHORT_DESCRIPTION = _("The tightening torque for a bolt or a pipe flange, in seconds. Try: M16 8.8 oiled")
# Translators: in an empty chat, above the Start button. At most 512 characters.
DESCRIPTION = _(
    "Type a bolt or a pipe flange, and get its tightening torque, with the checks and where the figure comes from.\n\n"
    "M16 8.8 oiled\n"
    "3/4 grade 5 dry\n"
    '4" 300# B7 spiral wound moly\n\n'
    "I ask for whatever is missing, and never guess. A maker's figure always comes before mine."
)


def help_text(bot_name: str | None) -> Text:
    return paragraphs(
        lines(
            bold(_("Type the bolt, and I answer with its torque.")),
            # Translators: examples to type. Use only words that your language's lexicon has.
            _(
                "M16 8.8 oiled\n"
                "3/4 grade 5 dry\n"
                '4" 300# flange B7 spiral wound moly\n'
                "M16 8.8 dry 180 Nm (checks that torque)"
            ),
            _("I ask for whatever is missing. After a card, “make it 10.9” changes it."),
        ),
        _("Send a CSV or XLSX bolt list to get it back with torques."),
        _("In a group, write /torque@{name} M16 8.8 oiled, and reply to my messages.", name=bot_name or _("yourbot")),
        lines(*(f"/{name}: " + purpose for name, purpose in COMMANDS.items())),
        _("A maker's figure always comes before mine."),
    )
