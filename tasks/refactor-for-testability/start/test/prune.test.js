import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';

test('asks for a folder', () => {
  const { status, stderr } = spawnSync(process.execPath, ['src/prune.js'], { env: {}, encoding: 'utf8' });
  assert.equal(status, 2);
  assert.match(stderr, /Set BACKUP_DIR/);
});

test('leaves a folder without backups alone', () => {
  const { stdout } = spawnSync(process.execPath, ['src/prune.js'], { env: { BACKUP_DIR: 'test' }, encoding: 'utf8' });
  assert.equal(stdout, '0 pruned\n');
});
