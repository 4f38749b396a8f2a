"""What a number's label can mean. An input's label comes from its declaration and its words in the lexicon."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from bot.declaration import Quantity
from bot.draft import Values
from bot.inputs import INPUTS
from bot.parsing import lexicon
from bot.parsing.lexicon import pattern
from bot.parsing.lexicon.matcher import Edges


class Label(NamedTuple):
    """`key` names its words under [labels]. `build` takes the amount in the engine's unit, or in percent."""

    key: str
    quantity: Quantity
    build: Callable[[float], Values]

    @property
    def kind(self) -> str:
        return self.quantity.kind

    @property
    def has_one_unit(self) -> bool:
        """Whether only one unit is ever meant, so that a bare number will do."""
        return self.key == "pitch_mm" or (self.key in INPUTS and self.quantity in (Quantity.PERCENT, Quantity.ANGLE))


def _declared(field: str, quantity: Quantity) -> Label:
    return Label(field, quantity, lambda value: INPUTS[field].set_to(value / quantity.scale))


def target(kind: str, field: str, **fixed: object) -> Callable[[float], Values]:
    return lambda value: {"target": {"kind": kind, field: value, **fixed}}


# Where words serve two kinds of unit, a bare number is asked about as the first.
_ALL = (
    *(_declared(field, each.quantity) for field, each in INPUTS.items() if each.quantity),
    *(
        Label(f"share_of_{basis}", Quantity.PERCENT, target("share", "percent", of=basis))
        for basis in ("proof", "yield", "tensile")
    ),
    Label("preload", Quantity.FORCE, target("force", "force_n")),
    Label("preload", Quantity.STRESS, target("stress", "stress_mpa")),
    Label("bolt_stress", Quantity.STRESS, target("stress", "stress_mpa")),
    Label("root_stress", Quantity.STRESS, target("stress", "stress_mpa", on_root=True)),
    Label("mu", Quantity.NUMBER, lambda value: {"mu_thread": value, "mu_bearing": value}),
    # The rest of the line says what these are of.
    *(Label(key, Quantity.LENGTH, lambda value: {"mm": value}) for key in ("diameter", "outer", "inner")),
)
_NAMES = lexicon.names("labels", known=dict.fromkeys(label.key for label in _ALL))
LABELS = tuple(label for label in _ALL if f"labels.{label.key}" in _NAMES)

_BETWEEN_LETTERS = Edges(re.compile(r"(?<![^\W\d_])[^ ¤]"), re.compile(r"(?![^\W\d_])"))
COUNT_LABEL = pattern(*(f"labels.{label.key}" for label in LABELS if label.quantity is Quantity.COUNT))


def any_label(*, after_its_number: bool = False) -> str:
    """Every language's labels make a pattern that is slow to build, so ask `has_a_label` first."""
    mu_of_a_face = rf"{pattern('labels.mu')} ?\(?{pattern('parts.in_the_thread', 'parts.under_the_head')}\)?"
    return f"(?:{mu_of_a_face}|{pattern(*_NAMES, without='words.label_only_before' if after_its_number else None)})"


def has_a_label(text: str) -> bool:
    return bool(lexicon.matcher(*_NAMES).every(text, _BETWEEN_LETTERS))


def ends_with_a_label(text: str) -> bool:
    text = text.rstrip(" =:)")
    return any(hit.end == len(text) for hit in lexicon.matcher(*_NAMES).every(text))


@lru_cache(maxsize=512)
def labels_for(words: str) -> tuple[Label, ...]:
    names = lexicon.matcher(*_NAMES).keys_of(re.sub(r" ?\(", " ", words).rstrip(")"))
    return tuple(label for label in LABELS if f"labels.{label.key}" in names)
