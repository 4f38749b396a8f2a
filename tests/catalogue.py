"""Collects the messages of the source.

`make messages` writes them to the template, and brings each language's catalogue up to it.
`python -m tests.catalogue it` starts a language.
"""

import sys
from functools import cache
from io import BytesIO
from pathlib import Path

from babel import Locale
from babel.messages import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po, write_po

from bot.language import LOCALES

TEMPLATE = LOCALES / "torquebot.pot"
_SOURCE = Path(__file__).parents[1] / "bot"
_ENCODING = ("MIME-Version: 1.0", "Content-Type: text/plain; charset=utf-8", "Content-Transfer-Encoding: 8bit")


@cache
def extracted():
    catalogue = Catalog()
    for file, _, message, comments, context in extract_from_dir(_SOURCE, comment_tags=["Translators:"]):
        added = catalogue.add(message, locations=[(f"bot/{file}", None)], auto_comments=comments, context=context)
        added.flags.discard("python-format")  # Babel takes "50% of" for one
    return catalogue


def _written(catalogue):
    output = BytesIO()
    write_po(output, catalogue, width=120, sort_output=True, omit_header=True)
    return output.getvalue()


def template():
    return _written(extracted())


def updated(path):
    """A changed sentence loses its translation, since a guess could turn a warning round."""
    old, heading = {}, f"# Torquebot in {Locale.parse(path.stem).english_name}."
    catalogue = Catalog(locale=path.stem)
    if path.exists():
        heading = path.read_text(encoding="utf-8").partition("\nmsgid")[0]
        with path.open("rb") as file:
            old = {(each.context, each.id): each.string for each in read_po(file)}
    for each in filter(lambda message: message.id, extracted()):
        empty = ("",) * catalogue.num_plurals if each.pluralizable else ""
        catalogue.add(each.id, old.get((each.context, each.id), empty), context=each.context).flags.clear()
    fields = (f"Language: {path.stem}", f"Plural-Forms: {catalogue.plural_forms}", *_ENCODING)
    header = "\n".join([heading, 'msgid ""', 'msgstr ""', *(f'"{field}\\n"' for field in fields), "", ""])
    return header.encode() + _written(catalogue)


if __name__ == "__main__":
    TEMPLATE.write_bytes(template())
    for path in {*LOCALES.glob("*.po"), *(LOCALES / f"{code}.po" for code in sys.argv[1:])}:
        path.write_bytes(updated(path))
