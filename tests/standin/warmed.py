"""Imported once by the process that `serve` is forked from, so that no fork loads the words and catalogues again."""

from bot.interview.oneshot import respond
from bot.language import codes, language_of

respond("M16 8.8 oiled please")
for code in codes():
    language_of(code)
