name: task-scheduler
difficulty: hard
description: |
  Schedule dependent tasks on a fixed number of workers.

  Implement `schedule(tasks, workers)` and `critical_path(tasks)` in `scheduler.py`, where `Task`, `Slot` and
  `CycleError` are given. `tasks` is a list in any order, and is not modified. Durations are positive integers.
  A name may be repeated in `needs`. A chain of dependencies may be 5,000 tasks long.

  A task's tail is its duration plus the longest tail among the tasks that need it.

  `schedule` returns a `Slot` for each task, sorted by start and then worker. Time starts at 0 and workers are
  numbered from 0. At each moment, first every task that ends then is finished. Then, while a worker is free and
  a task can start, the best such task goes to the free worker with the lowest number. A task can start when
  all that it needs are finished and no running task holds its `resource`, if it has one. The best has the highest
  `priority`, then the longest tail, then the first name in sorted order. A task that waits for its resource
  does not hold up the others.

  `critical_path` returns the names along the chain of dependencies with the greatest total duration, first task
  first; of several, the list that sorts first. It ignores priorities and resources, and is empty for no tasks.

  Both raise ValueError for a repeated task name, an unknown dependency or a duration below 1, as does
  `schedule` for fewer than one worker. For a cycle both raise `CycleError`, whose `cycle` lists the tasks of one
  cycle once each and no others: each needs the next, and the last needs the first.

  Use the standard library alone; the code must run on Python 3.9.
  `python3 -m unittest discover -s tests -t .` runs the visible tests.
test_command: python3 -m unittest discover -s tests -t .
verify_command: python3 -m unittest tests.test_hidden
timeout: 900
test_timeout: 180
