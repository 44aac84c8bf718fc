import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';
import { reportReader } from './report-file.ts';
import type { RawCase, Report } from './types.ts';

// Written by assets/probes/report.cjs and assets/probes/python/patchrace_report.py.
const eventSchema = z.discriminatedUnion('event', [
  z.object({ number: z.number(), event: z.literal('start'), runner: z.string().regex(/^[\w :]{1,20}$/) }),
  z.object({ number: z.number(), event: z.enum(['enter', 'leave']), file: z.string() }),
  z.object({
    number: z.number(),
    event: z.literal('test'),
    file: z.string().optional(),
    titles: z.array(z.string()),
    status: z.enum(['passed', 'failed', 'skipped']),
    failure: z.object({ kind: z.enum(['assertion', 'error', 'load']), message: z.string() }).optional(),
  }),
  z.object({ number: z.number(), event: z.literal('replaced'), name: z.string().max(300) }),
  z.object({ number: z.number(), event: z.literal('end') }),
]);

function parseEvent(line: string): z.infer<typeof eventSchema> | undefined {
  try {
    return eventSchema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

/** Reads up to the first line that the probe cannot have written: one that is malformed or out of sequence. */
function parseReport(text: string, unfinished: string): Report {
  const report: Report = { runner: '', cases: [], complete: false, replaced: [] };
  const entered = new Set<string>();
  let expected = 0;
  for (const [line] of text.matchAll(/[^\n]+/g)) {
    const event = parseEvent(line);
    if (event?.number !== expected++) {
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
export async function readProbeReports(folder: string, stderr: string): Promise<Report[]> {
  const unfinished = /\b\w{0,40}Error\b.{0,40}: .+/.exec(stderr)?.[0] ?? 'The process ended before this file did.';
  const names = await readdir(folder).catch(() => []);
  const read = reportReader();
  const reports: Report[] = [];
  for (const name of names.filter((entry) => entry.endsWith('.jsonl')).sort()) {
    reports.push(parseReport((await read(join(folder, name))) ?? '', unfinished));
  }
  return reports;
}
