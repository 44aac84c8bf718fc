from dataclasses import dataclass
from typing import NamedTuple, Optional


@dataclass(frozen=True)
class Task:
    name: str
    duration: int
    needs: tuple[str, ...] = ()
    priority: int = 0
    resource: Optional[str] = None


class Slot(NamedTuple):
    name: str
    worker: int
    start: int
    end: int


class CycleError(ValueError):
    def __init__(self, cycle: list[str]) -> None:
        super().__init__("dependency cycle: " + " -> ".join(cycle))
        self.cycle = cycle


def schedule(tasks: list[Task], workers: int) -> list[Slot]:
    raise NotImplementedError


def critical_path(tasks: list[Task]) -> list[str]:
    raise NotImplementedError
