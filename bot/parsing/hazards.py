"""Joints for which a general torque would do harm, and words that call for a warning. Model-labelled."""

import re
from functools import cache

_PART = r"[ -]?(?:bolts?|nuts?|studs?|screws?)"

# Harmless phrases that contain a hazard's word. They are taken out before looking.
_HARMLESS = r"""
 (?:hex(?:agon(?:al)?)?|socket|flanged?|button|cap|allen|pan|torx|square|round|flat|dome|cheese|countersunk|csk
   |truss|low|t|hammer|point|well|pump|vessel|exchanger|channel|mm|inch|")[ -]?head(?:ed)?
|carbon[ -](?:steel|stl)|(?:low|high|medium|plain)[ -]carbon|(?:low[ -])?alloy(?:ed)?[ -](?:steel|20|\d{3})
|(?:steel|nickel|low)[ -]alloy|nylon[ -](?:insert(?:ed)?|lock\w*|nuts?|patch)|(?:valve|gate)[ -]stem|hand[ -]?wheel
|hot[ -]?(?:dip\w*|galv\w*|rolled|forged|zinc)|live[ -]loads?|threaded[ -]rods?|epoxy[ -](?:coat|paint)\w*
|(?:copper|alumin\w+|alu)[ -](?:based?[ -])?(?:anti\W?s\w+|never\W?s\w+|grease|paste|slip|ease|compound|flake)
|graphite[ -]laminate|laminated?[ -](?:graphite|gasket)|plug[ -]valve|wheel[ -]?(?:loader|barrow)
|(?:no|not|never|without|isn'?t|non)[ -](?:a[ ]|an[ ]|into[ ]|in[ ])?
   (?:leak\w*|live|hot|service|pressuri[sz]ed|under[ ]pressure|lined|alumin\w+|cast[ ]iron|wheel[ ]nuts?)
|hot[ ](?:day|today|weather|outside)|\d+[ ]?(?:°|deg\w*)[ ](?:bracket|elbow|bend|corner)|lug[ -](?:type|valve|butterfly)
|leak[ -](?:free|tight|test\w*)|(?:oil|tank|gas|container)[ ]terminal|in[ -]service[ ](?:loads?|checks?|tension)
"""

# The first hazard that matches is the one named.
_DECLINED = {
    "leak": r"leak\w*|weep\w*|seep\w*|drip\w*|blowing|live|in[ -]service|hot|hot[ -]?(?:bolt|torqu)\w*"
    r"|under pressure|pressuri[sz]ed|on[ -]?stream|still running|течь|течет|утечк\w*",
    "wheel": rf"wheels?|rims?|(?:wheel|lug|hub){_PART}|(?<!cable )(?<!lifting )(?<!earth )(?<!ground )lugs?"
    r"|tyres?|tires?|кол[её]с\w*|rad(?:mutter|schraube|bolzen)\w*",
    "chassis": r"call?ipers?|brakes?|knuckles?|sub[ -]?frames?|(?:tie|track)[ -]?rods?|steering|suspension"
    r"|(?:control|trailing|swing)[ -]?arms?|ball[ -]?joints?|wishbones?|shock absorbers?|(?:sway|anti-roll) bars?"
    rf"|(?:axle|strut|shock){_PART}|leaf springs?|seat[ -]?belts?|суппорт\w*|тормоз\w*",
    "engine": rf"cyl(?:inder|\.)?[ -]?heads?|head gaskets?|(?:head|rod|mains?){_PART}|con(?:necting)?[ -]?rods?"
    r"|main[ -](?:caps?|bearings?)|big[ -]ends?|tty|torque[ -]to[ -]yield|stretch[ -]?bolts?|fly[ -]?wheels?"
    r"|crank(?:shaft)?|camshaft|гбц",
    "electrical": r"terminals?|(?:cable|earth|ground) lugs?|bus[ -]?bars?|breakers?|batter(?:y|ies)|switchgear",
    "lifting": r"eye[ -]?(?:bolts?|nuts?)|hoist\w*|cranes?|slew\w*|lifting|shackles?|pad[ -]?eyes?",
    "aircraft": r"air(?:craft|plane|frame)s?|aeroplanes?|aviation|helicopters?|cessna|an-?\d{1,3}(?:-\d+)?[ac]?"
    r"|nas\d{3,}|ms\d{5}|spars?",
    "anchor": r"anchor\w*|wedge|epoxy|concrete|hilti|rawl\w*|masonry|brick\w*|chemset|dynabolts?|анкер\w*",
    "plastic_flange": r"[cu]?pvc|hdpe|pvdf|frp|gre|poly(?:ethyl|propyl)ene|lined|plastic (?:flange|pipe)s?",
    "cast_iron": r"(?:cast|ductile|gr[ae]y)[ -]?iron|ci|(?:class|cl\.?) ?(?:125|250)|(?:125|250) ?#"
    r'|(?:"|inch|in) (?:125|250) ?(?:lbs?|pound)|flat[ -]?faced?|ff|bronze flanges?|чугун\w*',
    "soft_thread": r"alumin\w+|alu|ally|alloy|(?:6061|6063|6082|7075|5083|5052)(?:-?t\d+| ?al)|into (?:6061|6082|7075)"
    r"|(?:6061|6082|7075)(?! ?(?:n|kn|lbf?|lbs|psi|mm2?|nm|ft)\b)|magnesium|heli-?coils?|time-?serts?|brass|bronze"
    rf"|copper(?! washer)|die[ -]?cast|crank[ -]?case|(?:engine|gearbox|transmission|into the|into a) case"
    rf"|case{_PART}|sheet metal|алюмин\w*",
    "weak_part": r"plastics?|printed|nylon|inserts?|carbon|cfrp|grp|fib(?:re|er)[ -]?glass|laminate|keel\w*"
    r"|composite|(?:ply)?wood(?:en)?|timber|acrylic|polycarbonate|delrin|stem|handlebars?|seat[ -]?post",
    "shear_bolt": r"shear[ -]?(?:bolts?|pins?)(?! \d+\b(?![/.-]))",
    "not_preloaded": r"plugs?|sparkplugs?|pivots?|(?:set|grub)[ -]?screws?|\d*(?:npt|bsp)[ftp]?|banjo",
    "thread_form": r"b\.?s\.?[wf]|whitworth|acme|trapezoidal|tr\d+x\d+",
    "removal": r"locked up|get (?:it|them) (?:off|out)|undo|loosen(?:ing)? torque|break[ -]?(?:away|out) torque",
    "ruling": r"(?:skip|waive|omit)\b.{0,40}(?:verification|inspection|calibration)",
}
_PROPELLER = rf"\bprop(?:eller)?{_PART}"
_ANGLE = r"(?:\d+ ?(?:°|deg\w*)(?! ?[cf]\b| ?celsius)|(?:\d/\d|a? ?(?:quarter|half|third))[ -](?:of )?(?:an? )?turn)"
_THEN_ANGLE = (
    rf"(?:\+|\bplus|\bthen|\bfurther|\badditional)\D{{0,15}}{_ANGLE}|(?:nm|lbs?|ft) ?(?:\+|plus) ?\d{{2,3}}\b(?! ?%)"
)
_BY_ANGLE = rf"{_ANGLE}|\btorque[ -](?:plus |and |\+ ?)?angle|\bangle[ -](?:tighten|torqu|gauge)|доверн|доворот"
ADAPTER_WORDS = r"crow'?s?[ -]?f(?:oo|ee)t|dog[ -]?bone|adapt[eo]r|extension|extender|cheater(?: bar| pipe)?"

_CAUTIONS = {
    "maker": r"manuals?|spec(?:s|ified|ification)?|oem|manufacturer'?s?|maker'?s?|factory|hitch|tow[ -]?bar|toyota"
    r"|ford|chevy|chevrolet|honda|bmw|vw|volkswagen|audi|nissan|mercedes|volvo|subaru|jeep|dodge|yamaha|suzuki"
    r"|kawasaki|harley|caterpillar|cummins|deere|kubota|komatsu|jcb|scania",
    "lock_nut": r"ny-?lo(?:ck?|k)s?|stover|lock[ -]?nuts?|prevailing|nylon[ -](?:insert|lock)\w*|self[ -]locking",
    "corroded": r"rust(?:y|ed)?|corroded|corrosion|pitted|re-?torqu\w*|old",
    "hollow": r"tubes?|tubing|tower leg|mast|u[ -]?bolts?|hollow|box section|[rs]hs|hss",
    "upgraded": r"upgrad\w+|swapp\w+|stronger",
    "reused": r"re-?us\w+|second[ -]hand|used (?:again|before)|put (?:\w+ )?back|previously \w+ed"
    r"|(?<!i )(?<!we )(?<!be )(?<!have )(?:used|old)(?= (?:galv|hdg|a-?325|a-?490|hv|m?\d|bolt|stud|nut)|$)",
    "seized": r"(?<!anti-)(?<!anti )seized|gall(?:ed|ing)|gaul\w+",
    "weak_head": r"countersunk|csk|(?:button|low)[ -]head|(?:thin|jam|half) nuts?",
    "partly_lubricated": r"threads? only|only (?:on )?(?:the )?threads?",
    "extension": r"extension|extender|cheater",
    "tapped": r"tapped|blind hole|threaded hole",
}


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w)(?:{pattern})(?!\w)")


@cache
def _harmless() -> re.Pattern[str]:
    return re.compile(rf"(?:(?<![a-z])|(?=\"))(?:{_HARMLESS})", re.VERBOSE)


def hazard_in(text: str) -> str | None:
    """The reason why a normalised line should get no torque, if there is one."""
    text = _harmless().sub("~", text)
    for code, pattern in _DECLINED.items():
        if _compiled(pattern).search(text):
            return code
    if re.search(_PROPELLER, text) and not re.search(r"\b(?:boat|marine|shaft|coupling)", text):
        return "propeller"
    return "angle" if has_angle_step(text) else None


def has_angle_step(text: str) -> bool:
    # Beside an adapter, a bare angle is the adapter's.
    return bool(re.search(_THEN_ANGLE if _compiled(ADAPTER_WORDS).search(text) else f"{_THEN_ANGLE}|{_BY_ANGLE}", text))


def cautions_in(text: str) -> dict[str, list[tuple[int, int]]]:
    """Each caution that a normalised line calls for, with the places of its words."""
    found = {code: [m.span() for m in _compiled(pattern).finditer(text)] for code, pattern in _CAUTIONS.items()}
    return {code: spans for code, spans in found.items() if spans}
