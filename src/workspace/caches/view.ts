// A view is one run's copy of a seed. Its parts are moved to where the tools look and back, so only what a run changed is copied again.
import { lstatSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Slot } from '../slot.ts';
import { hasRoomFor, plainStatus } from './plain-paths.ts';
import type { Part } from './seed.ts';

type Roots = Record<Part['root'], string>;

/** Puts the parts in place. The function that it returns takes the folders among them back. */
export function moveIn(view: Slot, parts: Part[], roots: Roots): () => void {
  const moved = parts.filter(({ root, path }) => hasRoomFor(roots[root], dirname(path)));
  const displaced = new Set<Part>();
  for (const part of moved) {
    const [place, own] = [join(roots[part.root], part.path), join(view.path, part.name)];
    mkdirSync(dirname(place), { recursive: true });
    if (lstatSync(place, { throwIfNoEntry: false }) !== undefined) {
      renameSync(place, `${own}.displaced`);
      displaced.add(part);
    }
    renameSync(own, place);
  }
  return () => {
    for (const part of moved) {
      const [place, own] = [join(roots[part.root], part.path), join(view.path, part.name)];
      try {
        if (!plainStatus(roots[part.root], part.path)?.isDirectory()) continue;
        renameSync(place, own);
        if (displaced.has(part)) renameSync(`${own}.displaced`, place);
      } catch {
        // The run locked it. Both the view and the worktree get it again when they are reset.
      }
    }
  };
}
