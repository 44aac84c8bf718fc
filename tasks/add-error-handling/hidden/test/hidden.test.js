import assert from 'node:assert/strict';
import { test } from 'node:test';
import { StoreError } from '../src/errors.js';
import { loadSettings, saveSettings, updateSettings } from '../src/store.js';

const PATH = 'app.json';
const systemError = (code) => Object.assign(new Error(code), { code });

/** A file system in memory. Each step named in `failing` throws an error whose code is its name. */
function createFs(content, failing = []) {
  const files = new Map(content === undefined ? [] : [[PATH, content]]);
  const steps = [];
  const step =
    (name, action) =>
    async (...args) => {
      steps.push(name);
      if (failing.includes(name)) throw systemError(name);
      return action(...args);
    };
  const remove = step('remove', (path) => void files.delete(path));
  const fs = {
    readFile: step('read', (path) => files.get(path) ?? Promise.reject(systemError('ENOENT'))),
    open: step('open', (path) => {
      files.set(path, '');
      return { writeFile: step('write', (text) => void files.set(path, text)), close: step('close', () => {}) };
    }),
    rename: step('rename', (from, to) => void files.set(to, files.get(from)).delete(from)),
    rm: remove,
    unlink: remove,
  };
  return { fs, files, steps };
}

async function rejection(promise, code) {
  const error = await promise.then(
    () => assert.fail(`Expected ${code}`),
    (reason) => reason,
  );
  assert.ok(error instanceof StoreError, String(error));
  assert.deepEqual([error.code, error.message.includes(PATH)], [code, true]);
  return error;
}

test('gives fresh defaults for a missing file', async () => {
  (await loadSettings(PATH, createFs().fs)).port = 1;
  assert.deepEqual(await loadSettings(PATH, createFs().fs), { port: 8080, theme: 'light' });
});

test('tells unreadable from malformed', async () => {
  assert.equal((await rejection(loadSettings(PATH, createFs('{}', ['read']).fs), 'UNREADABLE')).cause.code, 'read');
  for (const text of ['', '{"port":'])
    assert.ok((await rejection(loadSettings(PATH, createFs(text).fs), 'MALFORMED')).cause instanceof SyntaxError);
});

test('neither loads nor saves invalid settings', async () => {
  for (const settings of [null, [], 3, { port: 0 }, { port: 65536 }, { port: 1.5 }, { port: '80' }, { port: null }]) {
    const { fs, steps } = createFs(JSON.stringify(settings));
    await rejection(loadSettings(PATH, fs), 'INVALID');
    await rejection(saveSettings(PATH, settings, fs), 'INVALID');
    assert.ok(!steps.includes('open'));
  }
});

test('opens no file for settings that are not JSON', async () => {
  const { fs, steps } = createFs();
  assert.ok((await rejection(saveSettings(PATH, { size: 1n }, fs), 'INVALID')).cause instanceof TypeError);
  assert.ok(!steps.includes('open'));
});

for (const failing of ['open', 'write', 'close', 'rename']) {
  test(`loses nothing when ${failing} fails`, async () => {
    const { fs, files, steps } = createFs('{}', [failing]);
    assert.equal((await rejection(saveSettings(PATH, { port: 1 }, fs), 'UNWRITABLE')).cause.code, failing);
    assert.deepEqual([[...files], steps.includes('close')], [[[PATH, '{}']], failing !== 'open']);
  });
}

test('reports the first failure when cleaning up fails too', async () => {
  const { fs, steps } = createFs('{}', ['write', 'close', 'remove']);
  assert.equal((await rejection(saveSettings(PATH, {}, fs), 'UNWRITABLE')).cause.code, 'write');
  assert.ok(steps.includes('remove'));
});

test('updates a good file and leaves a broken one', async () => {
  const [good, broken] = [createFs('{"theme":"dark"}'), createFs('{')];
  await updateSettings(PATH, { port: 65535 }, good.fs);
  assert.deepEqual(await loadSettings(PATH, good.fs), { port: 65535, theme: 'dark' });
  await rejection(updateSettings(PATH, { port: 1 }, broken.fs), 'MALFORMED');
  assert.equal(broken.files.get(PATH), '{');
});
