import { appendFile, stat } from 'node:fs/promises';
import { renderSections, type Section } from '../report/markdown/section.ts';

/** The runner drops a summary of more than 1 MiB whole. The rest is left for a problem and for remarks. */
const MOST_BYTES = 1000 * 1000;

export async function summarizeSections(sections: readonly Section[]): Promise<void> {
  const path = process.env.GITHUB_STEP_SUMMARY;
  const written = path ? await stat(path).catch(() => undefined) : undefined;
  await appendSummary(renderSections(sections, MOST_BYTES - (written?.size ?? 0)));
}

export async function appendSummary(markdown: string): Promise<void> {
  const path = process.env.GITHUB_STEP_SUMMARY;
  // Older Enterprise servers have no summaries.
  if (path && markdown !== '') await appendFile(path, `${markdown}\n`);
}
