name: concurrent-queue
difficulty: hard
description: |
  Run async jobs with a limit, priorities, retries and cancellation.

  Implement the class `Queue` in `src/queue.js`. `new Queue({ concurrency })` takes a positive integer, or throws a RangeError.

  `add(job, { priority = 0, retries = 0, signal } = {})` returns a promise of the job's result, and never calls a job
  before it has returned. A job is called with `{ attempt, signal }`, `attempt` counting from 1. It may return a value
  or a promise, or throw. At most `concurrency` jobs run at once, and a free place is filled without a timer: by
  the waiting job of highest priority, and among equals the one that has waited longest.

  A failed job with retries left gives up its place and waits again, behind those of its priority. After the last
  attempt its promise rejects with the last error. A failure affects no other job.

  When `signal` aborts, or already has, the promise rejects at once with the signal's reason, and the job is never
  started or retried after that. A running job keeps its place until it settles, and its outcome is ignored. Once a
  promise has settled, the queue leaves no listener on its signal.

  - `waiting` and `running` are properties that count jobs.
  - `pause()` stops jobs from starting, retries included, until `resume()`.
  - `concurrency` is a property that can be set, with the same check. Raising it starts waiting jobs; lowering it stops none.
  - `onIdle()` returns a promise that resolves when no job is waiting or running, at once if that is so already.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 900
test_timeout: 180
