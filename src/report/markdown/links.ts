import { code } from './text.ts';

/** Where a report may point. Outside a workflow it has neither, and links nothing. */
export interface Links {
  /** The repository's web address. */
  repository?: string;
  /** The web address of the workflow run. */
  run?: string;
}

export function runLink({ run }: Links): string | undefined {
  return run === undefined ? undefined : `[workflow run](${run})`;
}

export function shortCommit(commit: string): string {
  return code(commit.slice(0, 7));
}

/** `path:line`, linked to that line at the commit when both the commit and the repository are known. */
export function placeLink({ path, line }: { path: string; line?: number }, links: Links, commit?: string): string {
  const label = code(line === undefined ? path : `${path}:${line}`, 200);
  const segments = path.split('/');
  // A browser resolves `..`, which would lead the link out of the repository.
  if (links.repository === undefined || commit === undefined || [commit, ...segments].includes('..')) return label;
  const address = [commit, ...segments].map(encodeSegment).join('/');
  return `[${label}](${links.repository}/blob/${address}${line === undefined ? '' : `#L${line}`})`;
}

function encodeSegment(segment: string): string {
  // The round trip through bytes replaces a lone surrogate, on which encodeURIComponent throws.
  return encodeURIComponent(Buffer.from(segment).toString()).replaceAll('(', '%28').replaceAll(')', '%29');
}
