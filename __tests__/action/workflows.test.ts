import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { parse } from 'yaml';
import { settingsSchema } from '../../src/settings/schema.ts';
import { ACTION } from '../support/action.ts';
import { PROJECT_ROOT, scratchFolder } from '../support/scratch.ts';

const read = (path) => readFileSync(join(PROJECT_ROOT, path), 'utf8');
const WORKFLOWS = ['.github/workflows', 'examples/workflows'].flatMap((folder) =>
  readdirSync(join(PROJECT_ROOT, folder))
    .filter((name) => name.endsWith('.yml'))
    .map((name) => `${folder}/${name}`),
);

// GitHub's parser imports JSON in a way that Node refuses, and works once bundled.
const outfile = join(scratchFolder(), 'parser.cjs');
const contents = `export * from '@actions/workflow-parser'; export * from '@actions/workflow-parser/actions/action-parser';`;
buildSync({ stdin: { contents, resolveDir: PROJECT_ROOT }, bundle: true, platform: 'node', outfile });
const { parseAction, parseWorkflow, convertWorkflowTemplate, NoOperationTraceWriter } = createRequire(import.meta.url)(
  outfile,
);

const messagesOf = ({ context }) => context.errors.getErrors().map(({ message }) => message);

async function workflowErrors(content) {
  const parsed = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  if (messagesOf(parsed).length === 0) await convertWorkflowTemplate(parsed.context, parsed.value);
  return messagesOf(parsed);
}

const isPatchrace = ({ uses }) => uses === './' || uses?.startsWith('patchrace/');
const stepsOf = (path) => Object.values(parse(read(path)).jobs).flatMap(({ steps = [] }) => steps);

test("action.yml passes GitHub's parser, and runs the bundle on Node 24", () => {
  expect(
    messagesOf(parseAction({ name: 'action.yml', content: read('action.yml') }, new NoOperationTraceWriter())),
  ).toEqual([]);
  expect(ACTION.runs).toEqual({ using: 'node24', main: 'dist/action.js' });
});

test('no default in action.yml masks the settings file', () => {
  const isSetting = (name) => name.replace('maintainer-', '').replaceAll('-', '_') in settingsSchema.shape;
  const inputs = Object.entries(ACTION.inputs).filter(([name]) => isSetting(name));
  expect(inputs.map(([name]) => name)).toEqual(expect.arrayContaining(['maintainer-min-score', 'parallel', 'sandbox']));
  expect(inputs.filter(([, input]) => 'default' in input)).toEqual([]);
});

test('the parser does refuse a broken workflow', async () => {
  expect(await workflowErrors(read('examples/workflows/gate.yml').replace('runs-on', 'run-on'))).not.toEqual([]);
});

describe.each(WORKFLOWS)('%s', (path) => {
  test("passes GitHub's parser", async () => {
    expect(await workflowErrors(read(path))).toEqual([]);
  });

  test('uses only the inputs and outputs that action.yml has', () => {
    for (const { uses, id, with: inputs = {} } of stepsOf(path).filter(isPatchrace)) {
      const outputs = [...read(path).matchAll(new RegExp(`steps\\.${id}\\.outputs\\.([\\w-]+)`, 'g'))];
      expect(uses).toBe(path.startsWith('examples/') ? 'patchrace/patchrace@v1' : './');
      expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)));
      expect(Object.keys(ACTION.outputs)).toEqual(expect.arrayContaining(outputs.map(([, name]) => name)));
    }
    expect(stepsOf(path).filter(({ run }) => run?.includes('${{ github.event'))).toEqual([]);
  });
});

test.each(['examples/workflows/gate.yml', '.github/workflows/gate.yml'])('%s can be a required check', (path) => {
  const { on, jobs } = parse(read(path));
  expect(Object.keys(on)).toEqual(['pull_request', 'merge_group']);
  expect([jobs.gate, ...jobs.gate.steps].filter((part) => 'if' in part)).toEqual([]);
});
