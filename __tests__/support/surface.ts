import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { parse } from 'yaml';

/** Every name that a program or workflow can depend on, as `kind name`. `root` is a checkout and `dist` its bundle. */
export async function readSurface(root, dist) {
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const action = parse(read('action.yml'));
  const exported = [...read('src/index.ts').matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(([, names]) =>
    names.replace(/\btype /g, '').match(/\w+/g),
  );
  const schemas = ['settings', 'task', 'record'].flatMap((name) =>
    fieldsOf(JSON.parse(read(`schemas/${name}.schema.json`)), name),
  );
  return [
    ...exported.map((name) => `export ${name}`),
    ...Object.keys(action.inputs).map((name) => `input ${name}`),
    ...Object.keys(action.outputs).map((name) => `output ${name}`),
    ...new Set(schemas),
    ...(await flagsOf(join(dist, 'cli.js'), [])),
  ];
}

function fieldsOf(schema, path) {
  if (typeof schema !== 'object' || schema === null) return [];
  const inner = [schema.items, schema.additionalProperties, ...(schema.anyOf ?? [])];
  return [
    ...(schema.enum ?? []).map((value) => `value ${path}=${value}`),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, value]) => [
      `field ${path}.${key}`,
      ...fieldsOf(value, `${path}.${key}`),
    ]),
    ...inner.flatMap((each) => fieldsOf(each, path)),
  ];
}

async function flagsOf(cli, command) {
  const { stdout } = await execa(process.execPath, [cli, ...command, '--help']);
  const [options, commands = ''] = stdout.split(/^Examples?:/m)[0].split(/^Commands:/m);
  const flags = [...options.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)/gm)].flatMap(([, ...names]) => names.filter(Boolean));
  const found = flags.map((flag) => `flag ${[...command, flag].join(' ')}`);
  for (const [, name] of commands.matchAll(/^ {2}(?!help\b)([a-z][\w-]*)/gm))
    found.push(...(await flagsOf(cli, [...command, name])));
  return found;
}
