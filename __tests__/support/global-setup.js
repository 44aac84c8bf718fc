import { mkdtempSync, realpathSync, chmodSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function createRunFolder() {
  process.env.TEST_RUN_FOLDER = realpathSync(mkdtempSync(join(tmpdir(), 'patchrace-tests-')));
  // Some tests run the product as an ordinary user.
  chmodSync(process.env.TEST_RUN_FOLDER, 0o755);
}
