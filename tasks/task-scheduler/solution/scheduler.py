import graphlib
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
    if workers < 1:
        raise ValueError("at least one worker is needed")
    tails, _ = _analyze(tasks)
    by_name = {task.name: task for task in tasks}
    graph = _graph(tasks)
    graph.prepare()
    ready: list[Task] = []
    running: dict[int, Slot] = {}
    slots = []
    now = 0
    while graph.is_active():
        ready.extend(by_name[name] for name in graph.get_ready())
        for task in sorted(ready, key=lambda task: (-task.priority, -tails[task.name], task.name)):
            held = {by_name[slot.name].resource for slot in running.values()} - {None}
            if len(running) < workers and task.resource not in held:
                worker = next(number for number in range(workers) if number not in running)
                running[worker] = Slot(task.name, worker, now, now + task.duration)
                slots.append(running[worker])
                ready.remove(task)
        now = min(slot.end for slot in running.values())
        graph.done(*(slot.name for slot in running.values() if slot.end == now))
        running = {worker: slot for worker, slot in running.items() if slot.end > now}
    return slots


def critical_path(tasks: list[Task]) -> list[str]:
    tails, dependents = _analyze(tasks)
    path = []
    candidates = list(tails)
    while candidates:
        path.append(min(candidates, key=lambda name: (-tails[name], name)))
        candidates = dependents[path[-1]]
    return path


def _graph(tasks: list[Task]) -> graphlib.TopologicalSorter:
    return graphlib.TopologicalSorter({task.name: task.needs for task in tasks})


def _analyze(tasks: list[Task]) -> tuple[dict[str, int], dict[str, list[str]]]:
    """Checks the tasks, and returns the tail of each and the names of those that need it."""
    durations = {task.name: task.duration for task in tasks}
    if len(durations) < len(tasks):
        raise ValueError("a task name is repeated")
    dependents: dict[str, list[str]] = {name: [] for name in durations}
    for task in tasks:
        if task.duration < 1 or any(name not in durations for name in task.needs):
            raise ValueError(f"{task.name} has a duration below 1 or an unknown dependency")
        for name in task.needs:
            dependents[name].append(task.name)
    try:
        order = list(_graph(tasks).static_order())
    except graphlib.CycleError as error:
        # graphlib lists a cycle in running order, with its first task again at the end.
        raise CycleError(list(reversed(error.args[1][1:]))) from error
    tails: dict[str, int] = {}
    for name in reversed(order):
        tails[name] = durations[name] + max((tails[later] for later in dependents[name]), default=0)
    return tails, dependents
