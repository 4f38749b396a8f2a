"""The Bot API's methods that the bot uses, with Telegram's errors, and faults on request."""

import asyncio
import json
import re
import socket
import time
from collections import defaultdict
from contextlib import asynccontextmanager, contextmanager, suppress
from dataclasses import dataclass, field
from itertools import count
from urllib.parse import parse_qsl

import uvicorn
from starlette.applications import Starlette
from starlette.requests import ClientDisconnect
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from tests.standin import rules
from tests.standin.rules import Refusal, bad_request

TOKEN = "424242:TEST-token_for_the-stand-in_0123456"
ME = {"id": 424242, "is_bot": True, "first_name": "Torquebot", "username": "torque_test_bot"}


class Silence(Exception):
    """A fault: no answer for some seconds."""


@dataclass
class Sent:
    """A message from the bot, as it now stands in the chat."""

    id: int
    chat_id: int
    kind: str
    text: str = ""
    buttons: list = field(default_factory=list)
    content: bytes = b""
    name: str = ""
    parameters: dict = field(default_factory=dict)
    at: float = field(default_factory=time.perf_counter)

    @property
    def labels(self):
        return [label for label, _ in self.buttons]


class _Server(uvicorn.Server):
    @contextmanager
    def capture_signals(self):
        yield


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@asynccontextmanager
async def serving(app, port):
    config = uvicorn.Config(
        app,
        "127.0.0.1",
        port,
        log_level="critical",
        lifespan="off",
        timeout_graceful_shutdown=1,
        timeout_keep_alive=120,
    )
    server = _Server(config)
    task = asyncio.create_task(server.serve())
    while not server.started and not task.done():  # noqa: ASYNC110
        await asyncio.sleep(0.01)
    try:
        yield
    finally:
        server.should_exit = True
        for connection in list(server.server_state.connections):
            connection.transport.abort()
        await task


async def _parameters(request):
    """Each field's text, or its file's name and content."""
    if not request.headers.get("content-type", "").startswith("multipart/"):
        return dict(parse_qsl((await request.body()).decode(), keep_blank_values=True))
    async with request.form() as form:
        return {
            name: value if isinstance(value, str) else (value.filename, await value.read())
            for name, value in form.items()
        }


class StandIn:
    def __init__(self, *, strict=True, flood=None):
        """`flood` is a FloodLimits, or None for no limits. `hold` gives the seconds before a call takes effect."""
        self.flood = flood
        self.hold = lambda method, parameters: 0
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.strict = strict
        self.fault = lambda method, parameters: None
        self.deliver = self.queue_update
        self.chats = defaultdict(dict)
        self.arrivals = defaultdict(asyncio.Queue)
        self.answers = defaultdict(asyncio.Queue)
        self.files, self.commands, self.webhook, self.violations, self.calls = {}, [], "", [], []
        self.group_commands, self.actions, self.descriptions = [], [], {"description": "", "short_description": ""}
        # Menus by their scope or chat and their language, and descriptions by their language.
        self.menus, self.translated = {}, {}
        self.update_ids, self.message_ids = count(1000), count(1)
        self.pending, self.polled = [], asyncio.Event()
        self._news, self._poller = asyncio.Event(), 0

    def running(self):
        routes = [
            Route("/bot{token}/{method}", self._handle, methods=["GET", "POST"]),
            Route("/file/bot{token}/{file_id}", lambda request: Response(self.files[request.path_params["file_id"]])),
        ]
        return serving(Starlette(routes=routes), self.port)

    async def queue_update(self, update):
        self.pending.append(update)
        self._news.set()

    def cut_off_the_poller(self):
        self._poller += 1
        self._news.set()

    async def _handle(self, request):
        method = request.path_params["method"]
        try:
            parameters = await _parameters(request)
        except ClientDisconnect:
            return Response()
        try:
            if request.path_params["token"] != TOKEN:
                raise Refusal(401, "Unauthorized")
            self.calls.append((method, parameters.get("chat_id"), time.monotonic()))
            if fault := self.fault(method, parameters):
                raise fault
            if self.flood:
                self.flood.count(method, parameters.get("chat_id"))
            if seconds := self.hold(method, parameters):
                await asyncio.sleep(seconds)
            return JSONResponse({"ok": True, "result": await self._call(method, parameters)})
        except Silence as silence:
            await asyncio.sleep(silence.args[0])
            return Response(status_code=504)
        except Refusal as refusal:
            body = {"ok": False, "error_code": refusal.code, "description": refusal.description}
            return JSONResponse(body | ({"parameters": refusal.parameters} if refusal.parameters else {}), refusal.code)

    async def _call(self, method, parameters):
        handler = getattr(self, "_" + re.sub("([A-Z])", r"_\1", method).lower(), None)
        try:
            if handler is None:
                raise Refusal(404, "Not Found")
            if self.strict:
                rules.check_against_specification(method, parameters)
            result = handler(parameters)
            return await result if asyncio.iscoroutine(result) else result
        except Refusal as refusal:
            if refusal.code != 409 and "not modified" not in refusal.description:
                self.violations.append(f"{method}: {refusal.description}")
            raise

    def _get_me(self, _):
        return ME

    async def _get_updates(self, parameters):
        if self.webhook:
            raise Refusal(409, "Conflict: can't use getUpdates method while webhook is active")
        self.cut_off_the_poller()
        poller = self._poller
        self.pending = [update for update in self.pending if update["update_id"] >= int(parameters.get("offset", 0))]
        self.polled.set()
        with suppress(TimeoutError):
            async with asyncio.timeout(float(parameters.get("timeout", 0))):
                while not self.pending and poller == self._poller:
                    self._news.clear()
                    await self._news.wait()
        if poller != self._poller:
            raise Refusal(409, "Conflict: terminated by other getUpdates request")
        return self.pending[:100]

    def _get_webhook_info(self, _):
        return {"url": self.webhook, "has_custom_certificate": False, "pending_update_count": len(self.pending)}

    def _set_webhook(self, parameters):
        if not re.fullmatch(r"[\w-]{1,256}", parameters.get("secret_token", "")) or "allowed_updates" not in parameters:
            raise bad_request("secret token or allowed updates")
        self.webhook = parameters["url"]
        return True

    def _delete_webhook(self, _):
        self.webhook = ""
        return True

    def _set_my_commands(self, parameters):
        commands, scope = json.loads(parameters["commands"]), json.loads(parameters.get("scope", '{"type": "default"}'))
        rules.check_commands(commands)
        if scope["type"] == "chat" or "language_code" in parameters:
            self.menus[scope.get("chat_id", scope["type"]), self._language_in(parameters)] = commands
        else:
            setattr(self, {"default": "commands", "all_group_chats": "group_commands"}[scope["type"]], commands)
        return True

    def _delete_my_commands(self, parameters):
        self.menus.pop((json.loads(parameters["scope"])["chat_id"], ""), None)
        return True

    @staticmethod
    def _language_in(parameters):
        if len(code := parameters.get("language_code", "")) not in (0, 2):
            raise bad_request("invalid language code specified")
        return code

    def _descriptions_for(self, parameters):
        code = self._language_in(parameters)
        return self.translated.setdefault(code, dict.fromkeys(self.descriptions, "")) if code else self.descriptions

    def _describe(self, name, most, parameters):
        self._descriptions_for(parameters)[name] = rules.rendered(parameters.get(name, ""), None, most, 0)
        return True

    def _set_my_description(self, parameters):
        return self._describe("description", 512, parameters)

    def _set_my_short_description(self, parameters):
        return self._describe("short_description", 120, parameters)

    def _get_my_description(self, parameters):
        return {"description": self._descriptions_for(parameters)["description"]}

    def _get_my_short_description(self, parameters):
        return {"short_description": self._descriptions_for(parameters)["short_description"]}

    def _send_chat_action(self, parameters):
        if parameters["action"] not in ("typing", "upload_photo", "upload_document"):
            raise bad_request("wrong parameter action in request")
        self.actions.append((int(parameters["chat_id"]), parameters["action"]))
        return True

    def _arrive(self, sent, **extra):
        self.chats[sent.chat_id][sent.id] = sent
        self.arrivals[sent.chat_id].put_nowait(sent)
        return {"message_id": sent.id, "date": int(time.time()), "chat": chat_object(sent.chat_id), "from": ME, **extra}

    def _text(self, message_id, parameters):
        text = rules.rendered(parameters["text"], parameters.get("parse_mode"))
        buttons = rules.keyboard(parameters.get("reply_markup"))
        return Sent(message_id, int(parameters["chat_id"]), "text", text, buttons, parameters=parameters)

    def _send_message(self, parameters):
        sent = self._text(next(self.message_ids), parameters)
        return self._arrive(sent, text=sent.text)

    def _existing(self, parameters):
        message = self.chats[int(parameters["chat_id"])].get(int(parameters["message_id"]))
        if message is None or message.kind != "text":
            raise bad_request("message to edit not found")
        return message

    def _edit_message_text(self, parameters):
        old = self._existing(parameters)
        new = self._text(old.id, parameters)
        if (new.text, new.buttons) == (old.text, old.buttons):
            raise bad_request("message is not modified")
        return self._arrive(new, text=new.text)

    def _edit_message_reply_markup(self, parameters):
        old, buttons = self._existing(parameters), rules.keyboard(parameters.get("reply_markup"))
        if buttons == old.buttons:
            raise bad_request("message is not modified")
        self.chats[old.chat_id][old.id] = Sent(old.id, old.chat_id, "text", old.text, buttons)
        return True

    def _file(self, kind, parameters):
        upload = parameters[kind]
        if isinstance(upload, str) and upload not in self.files:
            raise bad_request("wrong file identifier")
        name, content = ("", self.files[upload]) if isinstance(upload, str) else upload
        caption = rules.rendered(parameters.get("caption", ""), parameters.get("parse_mode"), 1024, 0)
        sent = Sent(next(self.message_ids), int(parameters["chat_id"]), kind, caption, content=content, name=name)
        sent.parameters = parameters
        self.files[f"file{sent.id}"] = content
        return sent, {"file_id": f"file{sent.id}", "file_unique_id": f"u{sent.id}"}

    def _send_photo(self, parameters):
        sent, file = self._file("photo", parameters)
        rules.check_photo(sent.content)
        return self._arrive(sent, photo=[{**file, "width": 900, "height": 450}])

    def _send_document(self, parameters):
        sent, file = self._file("document", parameters)
        return self._arrive(sent, document=file)

    def _get_file(self, parameters):
        file_id = parameters["file_id"]
        return {
            "file_id": file_id,
            "file_unique_id": file_id,
            "file_path": file_id,
            "file_size": len(self.files[file_id]),
        }

    def _answer_callback_query(self, parameters):
        text = rules.rendered(parameters.get("text", ""), None, 200, 0)
        self.answers[parameters["callback_query_id"]].put_nowait(text)
        return True

    def _answer_inline_query(self, parameters):
        results = json.loads(parameters["results"])
        if (
            parameters.get("is_personal") != "true"
            or len(results) > 50
            or not all(result["title"] for result in results)
        ):
            raise bad_request("inline results")
        contents = [result["input_message_content"] for result in results]
        texts = [rules.rendered(content["message_text"], content.get("parse_mode")) for content in contents]
        self.answers[parameters["inline_query_id"]].put_nowait(texts)
        return True


def chat_object(chat_id):
    return {"id": chat_id, "type": "private" if chat_id > 0 else "supergroup"}
