"""Reads which tests a run is for, as in ../selection.cjs."""

from __future__ import annotations

import json
import os
import re
from typing import Mapping, Sequence

SEPARATOR = " > "
NUMBERED = re.compile(r" #\d+$")


class Selection:
    def __init__(self, written: Mapping[str, object]) -> None:
        self.written = written
        self.tests: dict[str, list[str]] = written["tests"]
        self.other_files = set(written["otherFiles"]) - set(self.tests)
        # pytest escapes what is not ASCII in a parameter.
        self._roots = (written["root"], written["root"].encode("unicode_escape").decode())

    def _title(self, titles: Sequence[str]) -> str:
        text = SEPARATOR.join(filter(None, (" ".join(title.split()) for title in titles)))
        for root in self._roots:
            text = text.replace(root + "/", "").replace(root, ".")
        return text

    def unwanted(self, declared: Sequence[tuple[str | None, Sequence[str]]]) -> set[int]:
        """The places of the tests that need not run. A file runs whole if a wanted title is not among its own."""
        by_file: dict[str, dict[int, str]] = {}
        for place, (file, titles) in enumerate(declared):
            if file is not None:
                by_file.setdefault(file, {})[place] = self._title(titles)
        places: set[int] = set()
        for file, titles in by_file.items():
            wanted = self.tests.get(os.path.abspath(file))
            if wanted is None:
                places.update(titles)
                continue
            # A title with a number is also listed without it.
            known, exact = set(titles.values()), set(wanted)
            if exact and all(title in known or NUMBERED.search(title) for title in exact):
                places.update(place for place, title in titles.items() if title not in exact)
        return places


def read_selection() -> Selection | None:
    """None in a whole run. Call it before `claim_report`, which takes the folder out of the environment."""
    try:
        with open(os.path.join(os.environ["PATCHRACE_REPORTS"], "selection.json"), encoding="utf-8") as file:
            return Selection(json.load(file))
    except (KeyError, OSError, ValueError):
        return None
