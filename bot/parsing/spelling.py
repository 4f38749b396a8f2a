"""Loose matching of misspelt words. Nothing with a digit in it is ever corrected."""

import re
from functools import lru_cache

# Only these are corrected towards.
_VOCABULARY = """
aircraft aluminium aluminum anchor antiseize bearing caliper concrete crowfoot crowsfoot cylinder diameter
flange galling galvanised galvanized gasket graphite grade greased helicoil hydraulic interfaces leaking
loctite lubricated machinery molybdenum molykote multiplier oiled plastic preload pressure pretensioned proof
scatter seize shear spanner spiral stainless steelwork steering structural suspension teflon tensile tension
tensioner threadlocker torque unlubricated waxed wheel wrench yield
""".split()  # noqa: SIM905
# The English words that lie a slip of the thumb from the vocabulary and mean something else, as a "waved" washer does.
# A word added above needs its neighbours here: run a dictionary through `respell`.
_LEFT_ALONE = frozenset(
    """
    anchors baring beading beaming beaning bearding bearings beating beavering beggaring bewaring blaring boring
    caliber casket concerned concert concerted concretely crowfeet flanged flanges gallons galloping gaoling gaskets
    gelling glade grace graded grader grades grads grape grate grave graze grease gulling hydraulics interacts
    interface interfaced interferes interlace interlaced interlaces leading leafing leaning leaping leasing leaving
    lubricant lubricate lubricator machine machined machines machining multiplayer multiple multiples multiplex
    multiplexer multiplied multiplies multiply ogled oiler plaster pleasure preloaded pressed pressures pressurise
    pressurize pretension pretensions proofs scanner scanter scatted scattered seized shatter sheaf shears sheath
    sheering sheet skewering smear sneering spanned spatter spear spinal spinner stateless steaming steeling steeping
    stirring structure structured structures swatter swear tensioned tensions threadlock torqued torques waded waged
    waked waled waned waved waxen waxes wheat wheels yields
    """.split()  # noqa: SIM905
)
_WORD = re.compile(r"(?<![a-z\d])[a-z]{5,16}(?![a-z\d])")


@lru_cache(maxsize=4096)
def _nearest(word: str) -> str:
    if word in _LEFT_ALONE or word in _VOCABULARY:
        return word
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    # The first letter must agree, so that "boiled" and "unoiled" never become "oiled".
    candidates = [known for known in _VOCABULARY if known[0] == word[0]]
    best = process.extractOne(word, candidates, scorer=OSA.distance, score_cutoff=1 if len(word) < 9 else 2)
    return best[0] if best else word


def respell(text: str) -> str:
    return _WORD.sub(lambda match: _nearest(match[0]), text)
