// Writes the JSON Schemas in schemas/ from the zod schemas. With --check it only reports those that are out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import * as z from 'zod';
import { recordSchema } from '../src/record/schema.ts';
import { settingsSchema, taskFileSchema } from '../src/settings/schema.ts';

const SCHEMAS = [
  { name: 'settings', title: 'patchrace settings', schema: settingsSchema, isTyped: true },
  { name: 'task', title: 'patchrace task', schema: taskFileSchema, isTyped: true },
  { name: 'record', title: 'patchrace run record', schema: recordSchema, isTyped: false },
];

/** The forms that the docs teach, such as `10m` and `80%`, which an editor should not underline. */
const ALSO_AS_TEXT = ['timeout', 'test_timeout', 'time_limit', 'min_score', 'max_cost_usd', 'agents'];

const { values } = parseArgs({
  options: { out: { type: 'string', default: 'schemas' }, check: { type: 'boolean', default: false } },
});

for (const { name, title, schema, isTyped } of SCHEMAS) {
  const { $schema, ...body } = z.toJSONSchema(schema, {
    target: 'draft-7',
    // Records may gain fields within one version, so their objects stay open.
    io: 'input',
    override: ({ jsonSchema, path }) => {
      const isTopKey = isTyped && path.length === 2 && ALSO_AS_TEXT.includes(String(path[1]));
      if (isTopKey) Object.assign(jsonSchema, { type: [...new Set([jsonSchema.type, 'string'].flat())] });
    },
  });
  const file = join(values.out, `${name}.schema.json`);
  const style = await resolveConfig(import.meta.filename);
  const text = await format(JSON.stringify({ $schema, title, ...body }, null, 2), { ...style, parser: 'json' });
  if (!values.check) {
    writeFileSync(file, text);
  } else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    console.error(`${file} is out of date. Run: node scripts/schemas.ts`);
    process.exitCode = 1;
  }
}
