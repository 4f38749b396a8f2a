"""`python -m tests.bot.twins de FILE` prints the lines that differ from their twins. Without a file, the clashes."""

import sys
from pathlib import Path

from tests.bot.twins import clashes, differences, pairs_in

if __name__ == "__main__":
    code, *files = sys.argv[1:]
    pairs = [pair for file in files for pair in pairs_in(Path(file))]
    faults = list(differences(pairs, code) if files else clashes(code))
    print(*faults, f"{len(pairs) - len(faults)} of {len(pairs)} agree" if files else "", sep="\n")
