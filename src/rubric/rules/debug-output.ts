import type { Change } from '../change/change.ts';
import type { CodeFile } from '../change/changed-file.ts';
import { isExample } from '../change/paths.ts';
import { neighboursOf } from '../conventions/neighbours.ts';
import { inEach, type Hit, type Rule } from '../rule.ts';
import { countLines, findFreshLines, type LineTest } from '../syntax/find-lines.ts';

const PRINTS_BY_TRADE =
  /(^|\/)(scripts?|bin|exe|cmd|cli|tools?|tasks|xtask|commands?|build|hack|ci|\.github|perf[\w-]*)[/.]|(main|cli|console|log(ger|ging)?|print(er)?|report(er)?|output|debug|[._-]config|setup|bench\w*)\.\w+$/i;
const DEBUG_WORDING = /['"`]\W*(debug|dbg|here\d*['"`]|got here|xxx|asdf|todo|temp\b)|['"`](>>>|!!!|\?\?\?|@@@)/i;

export const debugOutput: Rule = {
  id: 'debug-output',
  description: 'A debugger call, or a print in code that does not otherwise print.',
  harm: 'It pollutes the output of whoever runs this code, may leak data, and a breakpoint halts it.',
  remedy: "Remove it, or use the project's logger.",
  severity: 'warning',
  dimension: 'idiomatic-patterns',
  points: 6,
  pile: 5,
  check: (change) =>
    inEach(
      change.code.filter(({ path }) => !isExample(path)),
      (file) => check(change, file),
    ),
};

async function check(change: Change, file: CodeFile): Promise<Hit[]> {
  const { print, debugCall, entryPoint } = file.language;
  const prints: LineTest = ({ code }, index) => print?.test(code[index] ?? '') === true;
  const debugs: LineTest = (outline, index) =>
    debugCall?.test(outline.code[index] ?? '') === true ||
    (prints(outline, index) && DEBUG_WORDING.test(outline.plain[index] ?? ''));
  if (!file.fresh.some(({ text }) => print?.test(text) === true || debugCall?.test(text) === true)) return [];

  const certain = await findFreshLines(file, debugs);
  const hits = certain.map((index) => ({ file, index, amount: 1.25, message: 'A debugging statement was left in.' }));
  const mayPrint =
    PRINTS_BY_TRADE.test(file.path) ||
    entryPoint?.test(file.after.text) === true ||
    countLines([file.before], prints) > 0;
  if (mayPrint) return hits;
  const neighbours = await neighboursOf(change, file);
  const printing = neighbours.filter((source) => countLines([source], prints) > 0);
  if (printing.length > neighbours.length / 4) return hits;
  const others = await findFreshLines(file, (outline, index) => prints(outline, index) && !debugs(outline, index));
  const evidence =
    neighbours.length > 0
      ? `, and ${neighbours.length - printing.length} of ${neighbours.length} files around it do not print`
      : '';
  // A runner shows a test's output only on failure, so a print there does less harm.
  const amount = file.isTest ? 0.5 : 1;
  return [
    ...hits,
    ...others.map((index) => ({ file, index, amount, message: `This file did not print before${evidence}.` })),
  ];
}
