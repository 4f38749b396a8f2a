"""What Telegram refuses. The limits are prose in its documentation, so they are listed here by hand."""

import html
import json
import re
from functools import cache
from io import BytesIO

from PIL import Image

from tests.figures import SHARED

_TAG = re.compile(r"<(/?)(b|i|u|s|code|pre)>")
_SCALARS = {"Integer": r"-?\d+", "Boolean": r"true|false", "Float": r"-?[\d.]+"}


class Refusal(Exception):
    def __init__(self, code, description, **parameters):
        self.code, self.description, self.parameters = code, description, parameters


def bad_request(why):
    return Refusal(400, f"Bad Request: {why}")


def _utf16_length(text):
    return len(text.encode("utf-16-le")) // 2


def rendered(text, parse_mode, most=4096, least=1):
    """The text as a person sees it."""
    if parse_mode == "HTML":
        opened = []
        for closing, name in _TAG.findall(text):
            if not closing:
                opened.append(name)
            elif not opened or opened.pop() != name:
                raise bad_request("can't parse entities: unexpected end tag")
        text = _TAG.sub("", text)
        if opened or "<" in text or re.search(r"&(?!(?:lt|gt|amp|quot|#\d+);)", text):
            raise bad_request("can't parse entities")
        text = html.unescape(text)
    elif parse_mode:
        raise bad_request("unsupported parse_mode")
    if not least <= _utf16_length(text.strip()) <= most:
        raise bad_request("message text is empty or too long")
    return text


def keyboard(markup):
    """Each button's label and data."""
    rows = json.loads(markup)["inline_keyboard"] if markup else []
    buttons = [(button["text"], button["callback_data"]) for row in rows for button in row]
    if len(buttons) > 100 or any(not 0 < len(row) <= 8 for row in rows):
        raise bad_request("reply markup is too long")
    if any(not label.strip() or not 0 < len(data.encode()) <= 64 for label, data in buttons):
        raise bad_request("BUTTON_DATA_INVALID")
    return buttons


def check_photo(content):
    width, height = Image.open(BytesIO(content)).size
    if len(content) > 10 * 2**20 or width + height > 10_000 or max(width, height) > 20 * min(width, height):
        raise bad_request("PHOTO_INVALID_DIMENSIONS")


def check_commands(commands):
    for command in commands:
        if not re.fullmatch(r"[a-z0-9_]{1,32}", command["command"]) or not 0 < len(command["description"]) <= 256:
            raise bad_request("BOT_COMMAND_INVALID")


@cache
def _specification():
    path = SHARED / "telegram" / "api.json"
    return json.loads(path.read_text(encoding="utf-8")) if path.exists() else None


def _fits(value, kind):
    """Whether a decoded JSON value has one of the specification's types."""
    types = _specification()["types"]
    if kind.startswith("Array of "):
        return isinstance(value, list) and all(_fits(item, kind.removeprefix("Array of ")) for item in value)
    if kind not in types:
        return isinstance(value, {"String": str, "Integer": int, "Boolean": bool, "Float": int | float}[kind])
    if subtypes := types[kind].get("subtypes"):
        return any(_fits(value, subtype) for subtype in subtypes)
    fields = {field["name"]: field for field in types[kind].get("fields", [])}
    return (
        isinstance(value, dict)
        and all(name in value for name, field in fields.items() if field["required"])
        and all(
            name in fields and any(_fits(item, each) for each in fields[name]["types"]) for name, item in value.items()
        )
    )


def check_against_specification(method, parameters):
    """Known method, known fields, required fields, right types. Skipped where api.json is absent."""
    if _specification() is None:
        return
    fields = {field["name"]: field for field in _specification()["methods"][method].get("fields", [])}
    for name in {name for name, field in fields.items() if field["required"]} - set(parameters):
        raise bad_request(f"{name} is required")
    for name, value in parameters.items():
        kinds = fields[name]["types"] if name in fields else []
        if {"String", "InputFile"} & set(kinds):
            continue
        if not any(re.fullmatch(_SCALARS[k], value) if k in _SCALARS else _fits(json.loads(value), k) for k in kinds):
            raise bad_request(f"{name} is not a field of {method}, or has the wrong type")
