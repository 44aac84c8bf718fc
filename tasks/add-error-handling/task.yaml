name: add-error-handling
difficulty: easy
description: |
  Make a settings store fail clearly and lose nothing.

  `src/store.js` works only when everything goes right. Keep its signatures, and use `StoreError` from `src/errors.js`.
  Every StoreError's message has the file's path in it, and its `cause` is the error behind it, if there was one.
  The tests pass an `fs` with only the functions that the code calls today, and `rm` and `unlink`.

  `loadSettings(path, fs)`:
  - A file that does not exist (`ENOENT`) gives the defaults. Callers may modify the result.
  - Any other failure to read rejects with the code `UNREADABLE`.
  - Text that is not JSON, an empty file too, rejects with `MALFORMED`.
  - JSON that is not an object, or whose `port` is present and not an integer from 1 to 65535, rejects with `INVALID`.

  `saveSettings(path, settings, fs)`:
  - Settings that would be `INVALID` to load, or that cannot be turned into JSON, reject with `INVALID` before any file is opened.
  - A failure to open, write, close or rename rejects with `UNWRITABLE`. The earlier settings file stays as it was.
  - An opened file is always closed, and after a failure the temporary file is removed. If cleaning up fails too,
    the first error is still the cause.

  `updateSettings(path, changes, fs)` passes these errors on, and never overwrites a file that it could not load.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 300
test_timeout: 180
