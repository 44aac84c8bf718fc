import * as z from 'zod';
import { parseJsonObject } from '../../support/json.ts';
import type { Parsed, RawCase } from './types.ts';

// Written by assets/probes/tools/tree-reports.cjs.
const bundleSchema = z.object({
  complete: z.boolean(),
  testsFail: z.boolean(),
  failsOtherwise: z.boolean(),
  obstacles: z.array(z.object({ title: z.string(), message: z.string() })),
  files: z.array(z.object({ path: z.string().refine((path) => !path.split('/').includes('..')), text: z.string() })),
});

export type Bundle = z.infer<typeof bundleSchema>;

/** It has no file, since one that does not compile keeps every test of its module, and of later ones, from running. */
export function obstacleCase(title: string, message: string): RawCase {
  return { titles: [title], status: 'failed', failure: { kind: 'load', message } };
}

/** The runs in a bundle of the reports that a build tool left in the tree. */
export async function readBundle(text: string, readFiles: (bundle: Bundle) => Promise<Parsed[]>): Promise<Parsed[]> {
  const bundle = bundleSchema.safeParse(parseJsonObject(text)).data;
  if (!bundle) return [{ cases: [], complete: false }];
  const runs = await readFiles(bundle);
  const cases = bundle.obstacles.map(({ title, message }) => obstacleCase(title, message));
  // A later report may have replaced the one that held the failure.
  const lostFailure = bundle.testsFail && !runs.some((run) => run.cases.some(({ status }) => status === 'failed'));
  return [...runs, { cases, complete: bundle.complete && !lostFailure, failsOtherwise: bundle.failsOtherwise }];
}
