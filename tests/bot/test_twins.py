"""A line in any language gives what its English twin gives. The English readings have their own tests."""

import pytest

from tests.bot.twins import FOLDER, differences, pairs_in

FILES = sorted(FOLDER.glob("*.txt"))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_a_line_gives_what_its_twin_gives(path):
    assert list(differences(pairs_in(path), path.name.partition(".")[0])) == []
