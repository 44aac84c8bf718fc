import { createHmac } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import * as z from 'zod';
import { parseJsonObject } from '../../support/json.ts';
import { reportReader, unreadableReport } from './report-file.ts';
import type { RawCase, Report } from './types.ts';

// Written by assets/probes/report.cjs and assets/probes/python/patchrace_report.py.
const eventSchema = z.discriminatedUnion('event', [
  z.object({ event: z.literal('start'), runner: z.string().regex(/^[\w :]{1,20}$/) }),
  z.object({ event: z.enum(['enter', 'leave']), file: z.string() }),
  z.object({
    event: z.literal('test'),
    file: z.string().optional(),
    titles: z.array(z.string()),
    group: z.boolean().optional(),
    status: z.enum(['passed', 'failed', 'skipped']),
    failure: z.object({ kind: z.enum(['assertion', 'error', 'load']), message: z.string() }).optional(),
  }),
  z.object({ event: z.literal('replaced'), name: z.string().max(300) }),
  z.object({ event: z.literal('end') }),
]);

/** A line's signature covers its position, so none can be changed, added, dropped or moved unnoticed. */
function parseEvent(line: string, position: number, key: string): z.infer<typeof eventSchema> | undefined {
  const json = line.slice(line.indexOf(' ') + 1);
  const signature = createHmac('sha256', key).update(`${position} ${json}`).digest('hex');
  return line.startsWith(`${signature} `) ? eventSchema.safeParse(parseJsonObject(json)).data : undefined;
}

/** Reads up to the first line that the probe did not write. */
function parseReport(text: string, key: string, unfinished: string): Report {
  const report = unreadableReport();
  const entered = new Set<string>();
  let position = 0;
  for (const [line] of text.matchAll(/[^\n]+/g)) {
    const event = parseEvent(line, position++, key);
    if (event === undefined) {
      report.complete = false;
      break;
    }
    if (event.event === 'start') report.runner = event.runner;
    else if (event.event === 'enter') entered.add(event.file);
    else if (event.event === 'leave') entered.delete(event.file);
    else if (event.event === 'test') report.cases.push(event);
    else if (event.event === 'replaced') report.replaced.push(event.name);
    else report.complete = true;
  }
  const failure = { kind: 'load', message: unfinished } as const;
  const abandoned = [...entered].map((file): RawCase => ({ file, titles: [], status: 'failed', failure }));
  return { ...report, cases: report.cases.concat(abandoned) };
}

/** `stderr` is searched only for the words that explain a file which the runner never finished. */
export async function readProbeReports(
  folder: string,
  keys: ReadonlyMap<string, string>,
  stderr: string,
  stages: ReadonlyMap<string, string>,
): Promise<Report[]> {
  const unfinished = /\b\w{0,40}Error\b.{0,40}: .+/.exec(stderr)?.[0] ?? 'The process ended before this file did.';
  const read = reportReader();
  const reports: Report[] = [];
  for (const [id, key] of keys) {
    reports.push({
      ...parseReport((await read(join(folder, `${id}.log`))) ?? '', key, unfinished),
      stage: stages.get(id),
    });
  }
  const names = await readdir(folder).catch(() => []);
  const hasUnsigned = names.some((name) => name.endsWith('.log') && !keys.has(basename(name, '.log')));
  return hasUnsigned ? [...reports, unreadableReport()] : reports;
}
