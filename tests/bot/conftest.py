import pytest

from tests.bot.chat import Chat


@pytest.fixture
def chat(database):
    return Chat(database)
