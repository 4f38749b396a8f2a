"""Webhook mode, its routes, and `doctor`."""

import signal

import httpx
import pytest

from tests.figures import M16_OILED
from tests.standin.people import Person
from tests.standin.process import SECRET, SECRET_HEADER, eventually
from tests.telegram.test_polling import calculations


@pytest.fixture
async def client():
    async with httpx.AsyncClient(trust_env=False, timeout=30) as client:
        yield client


async def test_only_a_whole_update_with_the_secret_gets_in(telegram, launch, client, sqlite_url):
    bot = await launch(webhook=True).ready()
    await eventually(lambda: telegram.webhook == f"{bot.url}/hook")
    ada = Person(telegram, 1)
    update = ada.update(text="M16 8.8 oiled")

    async def endless():
        for _ in range(300):
            yield b" " * 1024

    async def status(headers=SECRET_HEADER, **body):
        return (await client.post(telegram.webhook, headers=headers, **body)).status_code

    assert await status({}, json=update) == await status(dict.fromkeys(SECRET_HEADER, "wrong"), json=update) == 403
    assert await status(content=b" " * 300_000) == await status(content=endless()) == 413
    for junk in (b"{", b"[]", b"{}", b'{"update_id": "x"}', b"[" * 100_000):
        assert await status(content=junk) == 400
    assert calculations(sqlite_url) == 0
    assert await status(json=update) == 200
    assert calculations(sqlite_url) == 1
    assert await status(json=update) == await status(json={"update_id": 5, "message": 3}) == 200
    assert (await ada.receive()).text.startswith(M16_OILED)

    metrics = (await client.get(f"{bot.url}/metrics")).text
    assert 'torquebot_updates_total{outcome="done"} 1.0' in metrics and 'outcome="repeated"} 1.0' in metrics
    bot.process.send_signal(signal.SIGTERM)
    assert await bot.exited() == 0
    assert SECRET not in bot.log and "M16" not in bot.log


async def test_without_its_database_it_is_alive_but_confirms_nothing(telegram, launch, client, postgres):
    bot = await launch(postgres.new_database(), webhook=True).ready()
    ada = Person(telegram, 1)
    update = ada.update(text="M16 8.8 oiled")
    postgres.crash()
    try:
        assert (await client.post(f"{bot.url}/hook", headers=SECRET_HEADER, json=update)).status_code == 503
        assert [(await client.get(f"{bot.url}/{route}")).status_code for route in ("healthz", "readyz")] == [200, 503]
    finally:
        postgres.start()
    await bot.ready()
    assert (await client.post(f"{bot.url}/hook", headers=SECRET_HEADER, json=update)).status_code == 200
    assert (await ada.receive()).text.startswith(M16_OILED)


@pytest.mark.parametrize(
    ("webhook", "settings", "code", "said"),
    [
        ("", {}, 0, "ok   token: It belongs to @torque_test_bot"),
        ("", {"token": "1:wrong"}, 1, "FAIL token"),
        ("https://bot.example/hook", {}, 1, "FAIL webhook"),
        ("", {"webhook": True}, 1, "no webhook yet"),
        ("", {"database_url": f"sqlite:///{__file__}"}, 1, "FAIL database"),
    ],
)
async def test_doctor(telegram, launch, webhook, settings, code, said):
    telegram.webhook = webhook
    doctor = launch(command=("-m", "bot", "doctor"), **settings)
    assert await doctor.exited() == code
    assert said in doctor.log and telegram.webhook == webhook
