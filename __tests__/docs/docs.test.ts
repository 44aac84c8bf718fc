// The manual's examples are run, so that they cannot drift. Those of rules.md and library.md have tests of their own.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { execa } from 'execa';
import { parse } from 'yaml';
import { parseSettings, parseTaskFile } from '../../src/settings/parse.ts';
import { bundlePath, runCli } from '../support/bundle.ts';
import { PROJECT_ROOT } from '../support/scratch.ts';

const read = (path) => readFileSync(join(PROJECT_ROOT, path), 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync(join(PROJECT_ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const blocks = (language) =>
  PAGES.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\b.*\\n([^]*?)^\`\`\``, 'gm'))].map(([, text]) => [
      page,
      text,
    ]),
  );
const COMMANDS = [...read('docs/reference.md').matchAll(/^### patchrace (.+)/gm)].map(([, name]) => name);

const helps = new Map();
beforeAll(async () => {
  for (const name of COMMANDS) helps.set(name, (await runCli([...name.split(' '), '--help'])).stdout);
});

test('the reference is what its sources generate', async () => {
  const { stderr } = await execa(process.execPath, ['scripts/reference.ts', '--check'], {
    cwd: PROJECT_ROOT,
    reject: false,
  });
  expect(stderr).toBe('');
});

test('every command has help with an example', () => {
  expect(COMMANDS.filter((name) => !/Examples?:\n .*patchrace /.test(helps.get(name)))).toEqual([]);
  expect(COMMANDS).toContain('gate');
});

test('every command line in the docs and the help names a real command and its real flags', () => {
  const texts = [
    ...blocks('sh').map(([, text]) => text),
    ...[...helps.values()].map((help) => help.split(/Examples?:/)[1]),
  ];
  const lines = texts.flatMap((text) =>
    [...text.matchAll(/(?:^ *|\| )patchrace ([^|#>\n]+)/gm)].map(([, line]) => line.trim()),
  );
  const mistakes = lines.filter((line) => {
    const name = COMMANDS.findLast((each) => `${line} `.startsWith(`${each} `));
    const flags = line.replace(/'[^']*'|"[^"]*"/g, '').match(/(?<= )--?[a-z][\w-]*/g) ?? [];
    return name === undefined || flags.some((flag) => !new RegExp(` ${flag}[ ,]`).test(helps.get(name)));
  });
  expect(mistakes).toEqual([]);
  expect(lines.length).toBeGreaterThan(COMMANDS.length);
});

test.each(blocks('yaml'))(
  'a YAML example in %s is a valid task, settings file or piece of a workflow',
  (page, text) => {
    const inputs = Object.keys(parse(read('action.yml')).inputs);
    const steps = [];
    JSON.stringify(parse(text), (_, value) => (value?.uses?.startsWith('patchrace/') && steps.push(value), value));
    for (const step of steps) expect(inputs).toEqual(expect.arrayContaining(Object.keys(step.with ?? {})));
    const isWorkflow = /^ *(- )?(uses|run|on|permissions):/m.test(text);
    if (!isWorkflow) expect((/^description:/m.test(text) ? parseTaskFile : parseSettings)(text, page)).not.toEqual({});
  },
);

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.+)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const prose = read(page)
    .replace(/^```[^]*?^```/gm, '')
    .replace(/`[^`\n]*`/g, '');
  const dead = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, path, anchor]) => {
    const target = path === '' ? page : join(dirname(page), path);
    return (
      !existsSync(join(PROJECT_ROOT, target)) || (anchor !== undefined && !anchorsOf(read(target)).includes(anchor))
    );
  });
  expect(dead.map(([link]) => link)).toEqual([]);
});

test("the library's page lists exactly what it exports", async () => {
  const script = `console.log(Object.keys(await import(${JSON.stringify(bundlePath('index.js'))})).join())`;
  const { stdout } = await execa(process.execPath, ['--input-type=module', '--eval', script]);
  const listed = read('docs/library.md')
    .split('## Exports')[1]
    .match(/(?<=`)\w+(?=`)/g);
  expect(listed.sort()).toEqual(stdout.split(',').sort());
});
