# Wrong: it deals tasks out in dependency order, with no regard to priorities, tails or resources.
from collections import namedtuple
from graphlib import CycleError, TopologicalSorter

__all__ = ["CycleError", "Slot", "Task", "critical_path", "schedule"]

Task = namedtuple("Task", "name duration needs priority resource", defaults=((), 0, None))
Slot = namedtuple("Slot", "name worker start end")


def schedule(tasks, workers):
    by_name = {task.name: task for task in tasks}
    free_at = [0] * workers
    slots = {}
    for name in TopologicalSorter({task.name: task.needs for task in tasks}).static_order():
        worker = free_at.index(min(free_at))
        start = max([free_at[worker], *(slots[need].end for need in by_name[name].needs)])
        free_at[worker] = start + by_name[name].duration
        slots[name] = Slot(name, worker, start, free_at[worker])
    return list(slots.values())


def critical_path(tasks):
    return [slot.name for slot in schedule(tasks, 1)]
