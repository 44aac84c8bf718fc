"""The writing side of the report, as in ../report.cjs. Functions are bound now, since tests mock os and json freely."""

from __future__ import annotations

import hmac
import os
from json import dumps
from os import getpid, write
from types import FunctionType
from typing import Callable, Mapping

MESSAGE_LIMIT = 2000


class Report:
    def __init__(self, folder: str, runner: str) -> None:
        identifier, key = os.urandom(8).hex(), os.urandom(16).hex()
        self._folder, self._stage = folder, os.environ.get("PATCHRACE_STAGE", "")
        self._may_go_on = bool(os.environ.get("PATCHRACE_GO_ON"))
        self._has_failure = False
        self._tell(f"{identifier} {key} {self._stage}".strip())
        path = os.path.join(folder, f"{identifier}.log")
        self._descriptor = os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o644)
        self._signer = hmac.new(key.encode(), digestmod="sha256")
        self._pid = getpid()
        self._number = 0
        self.write("start", runner=runner)

    def _tell(self, line: str) -> None:
        pipe = os.open(os.path.join(self._folder, "keys"), os.O_WRONLY | os.O_APPEND | getattr(os, "O_NONBLOCK", 0))
        write(pipe, f"\n{line}\n".encode())
        os.close(pipe)

    def let_command_go_on(self) -> bool:
        """Whether the runner may exit with 0, having reported its failures, so that a script around it goes on."""
        if not (self._may_go_on and self._has_failure):
            return False
        try:
            self._tell(f"went-on {self._stage} 1")
        except OSError:
            return False
        return True

    def write(self, event: str, **fields: object) -> None:
        if getpid() != self._pid:
            return  # A test forked.
        line = dumps({"event": event, **{key: value for key, value in fields.items() if value is not None}})
        signer = self._signer.copy()
        signer.update(f"{self._number} {line}".encode())
        self._number += 1
        try:
            write(self._descriptor, f"{signer.hexdigest()} {line}\n".encode())
        except OSError:
            pass  # The reader sees the gap, and the tests go on.

    def result(self, file: str | None, titles: list[str], status: str) -> None:
        self.write("test", file=file, titles=titles, status=status)

    def failure(self, file: str | None, titles: list[str], kind: str, message: str, group: bool = False) -> None:
        self._has_failure = True
        failure = {"kind": kind, "message": message[:MESSAGE_LIMIT]}
        self.write("test", file=file, titles=titles, status="failed", failure=failure, group=group)

    def replaced(self, name: str) -> None:
        self.write("replaced", name=name)


class Watch:
    """Remembers the functions that some classes and modules hold, and their code. Tells of each swap once."""

    def __init__(self, owners: Mapping[str, object], tell: Callable[[str], None]) -> None:
        self._tell = tell
        self._told: set[str] = set()
        self._watched = [
            (f"{label}.{key}", vars(owner), key, value, value.__code__ if isinstance(value, FunctionType) else None)
            for label, owner in {**owners, "patchrace.Report": Report}.items()
            for key, value in vars(owner).items()
            if callable(value) or isinstance(value, (classmethod, staticmethod, property))
        ]

    def note(self, name: str) -> None:
        if name not in self._told:
            self._told.add(name)
            self._tell(name)

    def check(self) -> None:
        for name, members, key, original, code in self._watched:
            if members.get(key) is not original or (code is not None and original.__code__ is not code):
                self.note(name)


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
