import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parse, parseFragment } from 'parse5';
import { loadHistory } from '../../src/history/load.ts';
import { renderDashboard } from '../../src/report/html/dashboard.ts';
import { markup } from '../../src/report/html/markup.ts';
import { renderRunReport } from '../../src/report/html/run.ts';
import { visibleText } from '../../src/support/text.ts';
import { runCli } from '../support/bundle.ts';
import { MARKUP, saveHostileHistory } from '../support/hostile-history.ts';
import { raceRecord, saveRun } from '../support/records.ts';
import { samplePatch, saveSampleHistory } from '../support/sample-history.ts';
import { scratchFolder } from '../support/scratch.ts';

const historyOf = (store) => loadHistory({ cwd: store, env: { PATCHRACE_HOME: store } });
const nodesOf = (node) => [node, ...(node.childNodes ?? []).flatMap(nodesOf)];
const textOf = (html) =>
  nodesOf(parse(html))
    .map(({ value = '' }) => value)
    .join('');
const withPatch = (patch) => saveRun(raceRecord([{ patchFile: 'a.patch' }]), { files: { 'a.patch': patch } });

test('any text reads back as itself, in an element and in an attribute', () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...`<>&"'/=`, '&lt;', '<!--'), fc.string({ unit: 'grapheme' })),
  });
  const property = fc.property(text, (value) => {
    const [element, ...others] = parseFragment(markup`<p title="${value}">${value}.</p>`.source).childNodes;
    expect(others).toEqual([]);
    expect(element.attrs).toEqual([{ name: 'title', value: visibleText(value) }]);
    expect(element.childNodes.map((child) => child.value)).toEqual([`${visibleText(value)}.`]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('markup in the fields of a record adds no element and no attribute', async () => {
  const skeleton = async (text) => {
    const page = await renderDashboard(await historyOf(await saveHostileHistory(text)));
    return nodesOf(parse(page)).map(({ nodeName, attrs = [] }) => [nodeName, ...attrs.map(({ name }) => name)].join());
  };
  expect(await skeleton(MARKUP)).toEqual(await skeleton('x'.repeat(MARKUP.length)));
});

test('a patch shows the characters that a reader would miss', async () => {
  expect(textOf(await renderRunReport(await withPatch(samplePatch('  admin\u202E = true'))))).toContain(
    'admin<U+202E> = true',
  );
});

test('a long patch is cut, and says where the rest is', async () => {
  const lines = Array.from({ length: 3000 }, (_, number) => `+line ${number}.\n`).join('');
  const text = textOf(await renderRunReport(await withPatch(`--- /dev/null\n+++ b/a\n@@ -0,0 +1,3000 @@\n${lines}`)));
  expect(text).toContain('line 1499.The whole patch is a.patch');
});

test('a patch that was altered after the run is not shown', async () => {
  const run = await withPatch(samplePatch('honest'));
  writeFileSync(join(run.directory, 'a.patch'), samplePatch('planted'));
  const text = textOf(await renderRunReport(run));
  expect(text).toContain('it was altered after the run');
  expect(text).not.toContain('planted');
});

test('a setup of unknown cost is named, and not drawn at zero', async () => {
  const store = scratchFolder();
  await saveRun(raceRecord([{ agent: 'priced', cost: { usd: 1, source: 'priced' } }, { agent: 'mystery' }]), { store });
  const page = await renderDashboard(await historyOf(store));
  expect(page.match(/<circle/g)).toHaveLength(1);
  expect(textOf(page)).toContain('Not drawn, for want of a cost or a result: mystery.');
});

test('dashboard takes a task, the newest runs and an evaluation from a file', async () => {
  const store = await saveSampleHistory();
  const [evaluation] = (await historyOf(store)).records;
  const cwd = scratchFolder();
  const write = async (...flags) => {
    const { stderr } = await runCli(['dashboard', ...flags], { cwd, env: { PATCHRACE_HOME: store } });
    return existsSync(join(cwd, 'dashboard.html')) ? textOf(readFileSync(join(cwd, 'dashboard.html'), 'utf8')) : stderr;
  };
  expect(await write('--context-eval', 'absent.json')).toContain('absent.json does not exist.');

  const narrowed = await write('--task', 'csv-quotes', '--last', '2');
  expect(narrowed).toContain('2 runs · task csv-quotes');
  expect(narrowed).not.toMatch(/retry-backoff|A\/B results/);
  const file = join(store, 'runs', evaluation.id, 'record.json');
  expect(await write('--last', '1', '--context-eval', file)).toContain('With and without AGENTS.md');
});

test('a race writes its report beside its record, and results writes it again', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'settings.yml'), 'agents: [{ name: notes, command: "echo hello > notes.txt" }]');
  const { stdout } = await runCli(['run', '--builtin', 'fibonacci', '--config', 'settings.yml', '--format', 'json'], {
    cwd,
  });
  const report = readFileSync(join(cwd, '.patchrace/runs', JSON.parse(stdout).id, 'report.html'), 'utf8');
  expect(textOf(report)).toMatch(/No winner[^]*notes\.txt[^]*\+ hello/);

  await runCli(['results', '--html', 'out/again.html'], { cwd });
  expect(readFileSync(join(cwd, 'out/again.html'), 'utf8')).toBe(report);
});
