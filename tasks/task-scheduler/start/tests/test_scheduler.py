import unittest

from scheduler import Slot, Task, schedule


class ScheduleTest(unittest.TestCase):
    def test_waits_for_a_dependency(self):
        tasks = [Task("test", 1, ("build",)), Task("build", 2)]
        self.assertEqual(schedule(tasks, 1), [Slot("build", 0, 0, 2), Slot("test", 0, 2, 3)])

    def test_uses_every_worker(self):
        self.assertEqual(schedule([Task("a", 2), Task("b", 2)], 2), [Slot("a", 0, 0, 2), Slot("b", 1, 0, 2)])
