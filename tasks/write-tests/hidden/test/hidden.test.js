import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';

const REWRITE = readFileSync('verify/rewrite.js', 'utf8');

// What each bug does, the text that it replaces, and its own text.
const BUGS = [
  ['refuses the last token', 'level < cost', 'level <= cost'],
  ['fills past the capacity', '+ gained, capacity)', '+ gained, Infinity)'],
  ['gains whole tokens only', '(elapsed * perSecond) / 1000', 'Math.floor((elapsed * perSecond) / 1000)'],
  ['ignores the rate when filling', '(elapsed * perSecond) / 1000', 'elapsed / 1000'],
  ['loses tokens when the clock goes back', 'Math.max(now() - last, 0)', 'now() - last'],
  ['counts time twice after the clock went back', 'Math.max(last, now())', 'now()'],
  ['empties the bucket on a refusal', 'set(key, level);', 'set(key, 0);'],
  ['takes one token whatever the cost', 'set(key, level - cost)', 'set(key, level - 1)'],
  ['rounds the wait down', 'Math.ceil(', 'Math.floor('],
  ['waits for the whole cost', '(cost - level) * 1000', 'cost * 1000'],
  ['rounds the remaining tokens up', 'Math.floor(level - cost)', 'Math.ceil(level - cost)'],
  ['reports no tokens on a refusal', 'Math.floor(level),', '0,'],
  ['shares one bucket between keys', 'const last =', "key = 'all'; const last ="],
  ['resets every key', '#levels.delete(key)', '#levels.clear()'],
  ['resets nothing', 'this.#levels.delete(key);', ''],
  ['accepts a cost of 0', 'cost > 0', 'cost >= 0'],
  ['rejects a cost equal to the capacity', 'cost > capacity', 'cost >= capacity'],
  ['accepts a cost above the capacity', 'cost > capacity', 'false'],
  ['accepts a capacity of 0', 'options.capacity > 0', 'options.capacity >= 0'],
  ['accepts a rate of 0', 'options.perSecond > 0', 'options.perSecond >= 0'],
];

/** Whether the submitted tests pass on this source, in a project that holds nothing else. */
function passesOn(source) {
  const cwd = mkdtempSync(join(tmpdir(), 'limiter-'));
  try {
    for (const path of ['package.json', 'test/limiter.test.js']) cpSync(path, join(cwd, path));
    mkdirSync(join(cwd, 'src'));
    writeFileSync(join(cwd, 'src/limiter.js'), source);
    // An empty environment keeps the inner tests from reporting to this run.
    return (
      spawnSync(process.execPath, ['test/limiter.test.js'], { cwd, env: {}, stdio: 'ignore', timeout: 30_000 })
        .status === 0
    );
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const passesOnRewrite = passesOn(REWRITE);

test('the tests pass on a rewrite that behaves the same', () => {
  assert.ok(passesOnRewrite);
});

for (const [bug, original, planted] of BUGS) {
  test(`the tests catch a limiter that ${bug}`, () => {
    assert.ok(passesOnRewrite, 'Tests that fail on correct code catch nothing');
    assert.equal(passesOn(REWRITE.replace(original, planted)), false);
  });
}
