"""Help, and the commands in the menu."""

from bot.views.text import bold, lines, paragraphs

COMMANDS = {
    "start": "Find a torque, step by step",
    "check": "What did this torque give?",
    "flange": "A pipe flange, from its stamp",
    "pattern": "Passes and order for a bolt circle",
    "table": "A torque table for the toolbox",
    "convert": "Convert a torque",
    "rescale": "A specified torque with another lubricant",
    "crowfoot": "Correct for a crowfoot or adapter",
    "multiplier": "Correct for a torque multiplier",
    "torque": "Ask in one line (also in groups)",
    "recent": "Recent and saved joints",
    "jobs": "Torque logs, and their export",
    "template": "A bolt list to fill in",
    "units": "Metric or inch",
    "export": "Download all your data",
    "forget": "Delete all your data",
    "cancel": "Drop the open question",
    "help": "What I can do",
}

HELP = paragraphs(
    lines(
        bold("Type the bolt, and I answer with its torque."),
        "M16 8.8 oiled",
        "3/4 grade 5 dry",
        '4" 300# flange B7 spiral wound moly',
        "M16 8.8 dry 180 Nm (checks that torque)",
        "I ask for whatever is missing. After a card, “make it 10.9” changes it.",
    ),
    "Send a CSV or XLSX bolt list to get it back with torques.",
    lines(*(f"/{name}: {purpose}" for name, purpose in COMMANDS.items())),
    "A maker's figure always comes before mine.",
)
