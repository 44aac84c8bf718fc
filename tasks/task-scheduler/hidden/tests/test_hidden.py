import random
import unittest

from scheduler import CycleError, Task, critical_path, schedule


def chains_from(task, tasks):
    later = [chain for other in tasks if task.name in other.needs for chain in chains_from(other, tasks)]
    return [[task, *chain] for chain in later or [[]]]


def length(chain):
    return sum(task.duration for task in chain)


def tick_by_tick(tasks, workers):
    """The rules of the prompt, with no care for speed."""
    waiting = sorted(tasks, key=lambda task: (-task.priority, -max(map(length, chains_from(task, tasks))), task.name))
    started = []
    for now in range(length(tasks)):
        for task in list(waiting):
            running = {worker: other.resource for other, worker, _, end in started if end > now}
            finished = {other.name for other, _, _, end in started if end <= now}
            blocked = task.resource is not None and task.resource in running.values()
            if len(running) < workers and finished.issuperset(task.needs) and not blocked:
                started.append((task, min(set(range(workers)) - set(running)), now, now + task.duration))
                waiting.remove(task)
    return [(task.name, *rest) for task, *rest in started]


def random_projects():
    rng = random.Random(3)
    for _ in range(200):
        names = rng.sample("abcdefghi", 8)
        tasks = []
        for index, name in enumerate(names):
            needs = tuple(rng.choices(names[:index], k=rng.randint(0, min(index, 2))))
            tasks.append(Task(name, rng.randint(1, 3), needs, rng.choice([0, 0, 1]), rng.choice([None, None, "db"])))
        rng.shuffle(tasks)
        yield tasks, rng.randint(1, 3)


class HiddenTest(unittest.TestCase):
    def test_orders_by_priority_then_tail_then_name(self):
        tasks = [Task("b", 2), Task("a", 2), Task("c", 1), Task("d", 3, ("c",)), Task("e", 1, priority=1)]
        self.assertEqual([slot.name for slot in schedule(tasks, 1)], list("ecdab"))

    def test_a_task_waiting_for_its_resource_holds_up_no_other(self):
        tasks = [Task("a", 3, resource="db"), Task("b", 2, resource="db"), Task("c", 1)]
        self.assertEqual(schedule(tasks, 2), [("a", 0, 0, 3), ("c", 1, 0, 1), ("b", 0, 3, 5)])

    def test_follows_the_rules_on_generated_projects(self):
        for tasks, workers in random_projects():
            given = list(tasks)
            self.assertEqual(schedule(given, workers), tick_by_tick(tasks, workers), tasks)
            self.assertEqual(given, tasks)

    def test_finds_the_critical_path_of_generated_projects(self):
        for tasks, _ in random_projects():
            chains = [chain for task in tasks for chain in chains_from(task, tasks)]
            _, names = min((-length(chain), [task.name for task in chain]) for chain in chains)
            self.assertEqual(critical_path(tasks), names, tasks)

    def test_copes_with_no_tasks_and_with_a_long_chain(self):
        self.assertEqual((schedule([], 1), critical_path([])), ([], []))
        chain = [Task(f"t{index}", 2, (f"t{index - 1}",) if index else ()) for index in reversed(range(5000))]
        self.assertEqual(schedule(chain, 2)[-1], ("t4999", 0, 9998, 10000))
        self.assertEqual(len(critical_path(chain)), 5000)

    def test_names_exactly_the_cycle(self):
        loop = [Task("a", 1, ("b",)), Task("b", 1, ("ok", "c")), Task("c", 1, ("d",)), Task("d", 1, ("b",))]
        for tasks, cycles in (([*loop, Task("ok", 1)], ["bcd", "cdb", "dbc"]), ([Task("a", 1, ("a",))], ["a"])):
            for run in (critical_path, lambda given: schedule(given, 1)):
                with self.assertRaises(CycleError) as caught:
                    run(tasks)
                self.assertIn("".join(caught.exception.cycle), cycles)

    def test_rejects_bad_input(self):
        for tasks in ([Task("a", 1), Task("a", 2)], [Task("a", 1, ("x",))], [Task("a", 0)]):
            self.assertRaises(ValueError, schedule, tasks, 1)
            self.assertRaises(ValueError, critical_path, tasks)
        self.assertRaises(ValueError, schedule, [], 0)
