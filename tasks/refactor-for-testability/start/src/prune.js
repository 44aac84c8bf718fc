import { readdir, unlink } from 'node:fs/promises';
import { join } from 'node:path';

const folder = process.env.BACKUP_DIR;
const keepDays = Number(process.env.KEEP_DAYS || 30);
if (!folder || !(keepDays >= 0)) {
  console.error('Set BACKUP_DIR, and KEEP_DAYS to a number of days');
  process.exit(2);
}

const names = (await readdir(folder)).sort();
let previousMonth;
let deleted = 0;
const backups = names.filter((name) => /^backup-\d{4}-\d\d-\d\d\.tar$/.test(name));
for (const name of backups) {
  const month = name.slice(7, 14);
  const firstOfMonth = month !== previousMonth;
  previousMonth = month;
  if (firstOfMonth || name === backups.at(-1)) continue;
  if (Date.now() - Date.parse(name.slice(7, 17)) > keepDays * 86_400_000) {
    try {
      if (process.env.DRY_RUN !== '1') await unlink(join(folder, name));
      console.log(`${process.env.DRY_RUN === '1' ? 'would delete' : 'deleted'} ${name}`);
      deleted += 1;
    } catch (error) {
      console.error(`cannot delete ${name}: ${error.code}`);
      process.exitCode = 1;
    }
  }
}
console.log(`${deleted} pruned`);
