// A slot is a copy of a template. Putting back only what changed is far quicker than copying it again.
import { lstatSync, lutimesSync, readdirSync, type Stats } from 'node:fs';
import { removeFolder } from '../process/scratch.ts';
import type { Environment } from '../support/context.ts';
import { copyPath } from './copy.ts';
import { relocate } from './relocate.ts';
import { walk } from './walk.ts';

export interface SlotOrigin {
  slot: string;
  /** Files and links that name the template's own path. */
  selfReferences: string[];
  /** The tracked files. Copies of them get a new time, so that builds cached by setup are not taken for theirs. */
  sources: Set<string>;
}

export interface Slot {
  path: string;
  /** Makes it equal to its template again, whatever was done to it. */
  reset(): Promise<void>;
}

/** The kernel sets ctime on every write, and no program can set it back. */
function fingerprint(status: Stats): string {
  return status.isDirectory() ? `folder ${status.mode}` : `${status.ino} ${status.size} ${status.ctimeMs}`;
}

/** Fills `path`, which must not exist yet, with a copy of the template. */
export async function createSlot(origin: SlotOrigin, path: string, env: Environment): Promise<Slot> {
  const fingerprints = new Map<string, string>();

  const restore = async (part: string): Promise<void> => {
    await copyPath(origin.slot + part, path + part, env);
    const parts = [part];
    if (lstatSync(path + part).isDirectory()) {
      for (const [inner] of walk(path + part)) parts.push(`${part}/${inner}`);
    }
    for (const reference of origin.selfReferences) {
      if (`/${reference}/`.startsWith(`${part}/`)) await relocate(`${path}/${reference}`, origin.slot, path);
    }
    const now = new Date();
    for (const each of parts) {
      if (origin.sources.has(each.slice(1))) lutimesSync(path + each, now, now);
      fingerprints.set(each, fingerprint(lstatSync(path + each)));
    }
  };

  /** Sorts what is there into parts that are as they were and parts that must go. */
  const survey = (part: string, intact: Set<string>, spoiled: string[]): void => {
    const status = lstatSync(path + part);
    if (fingerprints.get(part) !== fingerprint(status)) {
      spoiled.push(part);
      return;
    }
    intact.add(part);
    if (!status.isDirectory()) return;
    for (const name of readdirSync(path + part)) survey(`${part}/${name}`, intact, spoiled);
  };

  await restore('');
  return {
    path,
    async reset() {
      const intact = new Set<string>();
      const spoiled: string[] = [];
      if (lstatSync(path, { throwIfNoEntry: false })) survey('', intact, spoiled);
      for (const part of spoiled) await removeFolder(path + part);
      const isTopmostGap = (part: string): boolean =>
        !intact.has(part) && (part === '' || intact.has(part.slice(0, part.lastIndexOf('/'))));
      for (const part of [...fingerprints.keys()].filter(isTopmostGap)) await restore(part);
    },
  };
}
