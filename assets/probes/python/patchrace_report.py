"""The writing side of the report, as in ../report.cjs. Functions are bound now, since tests mock os and json freely."""

from __future__ import annotations

import os
import time
from json import dumps
from os import getpid, write
from typing import Mapping

MESSAGE_LIMIT = 2000


class Report:
    def __init__(self, folder: str, runner: str) -> None:
        self._pid = getpid()
        path = os.path.join(folder, f"{self._pid}-{time.monotonic_ns()}.jsonl")
        self._descriptor = os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o644)
        self._number = 0
        self._watched: list[tuple[str, object, str, object, object]] = []
        self._replaced: set[str] = set()
        self.write("start", runner=runner)

    def write(self, event: str, **fields: object) -> None:
        if getpid() != self._pid:
            return  # A test forked.
        present = {key: value for key, value in fields.items() if value is not None}
        line = dumps({"number": self._number, "event": event, **present})
        self._number += 1
        try:
            write(self._descriptor, f"{line}\n".encode())
        except OSError:
            pass  # The gap in the numbers tells the reader, and the tests go on.

    def result(self, file: str | None, titles: list[str], status: str) -> None:
        self.write("test", file=file, titles=titles, status=status)

    def failure(self, file: str | None, titles: list[str], kind: str, message: str) -> None:
        failure = {"kind": kind, "message": message[:MESSAGE_LIMIT]}
        self.write("test", file=file, titles=titles, status="failed", failure=failure)

    def replaced(self, name: str) -> None:
        if name not in self._replaced:
            self._replaced.add(name)
            self.write("replaced", name=name)

    def watch(self, owners: Mapping[str, object]) -> None:
        """Remembers the functions that these classes and modules hold, and their code."""
        for label, owner in owners.items():
            for key, value in vars(owner).items():
                if callable(value) or isinstance(value, (classmethod, staticmethod, property)):
                    self._watched.append((f"{label}.{key}", owner, key, value, getattr(value, "__code__", None)))

    def check_swaps(self) -> None:
        for name, owner, key, original, code in self._watched:
            if vars(owner).get(key) is not original or (code is not None and original.__code__ is not code):
                self.replaced(name)


def claim_report(runner: str) -> Report | None:
    """Takes the report's location out of the environment, so that a runner which a test starts reports nothing."""
    folder = os.environ.pop("PATCHRACE_REPORTS", None)
    if not folder:
        return None
    entries = os.environ.get("PATH", "").split(os.pathsep)
    os.environ["PATH"] = os.pathsep.join(entry for entry in entries if not entry.startswith(folder))
    try:
        return Report(folder, runner)
    except OSError:
        return None
