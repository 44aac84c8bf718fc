// A slot is a copy of a template. Putting back only what changed is far quicker than copying it again.
import { constants, copyFileSync, lstatSync, lutimesSync, readdirSync, type Stats } from 'node:fs';
import { removeFolder } from '../process/scratch.ts';
import type { Environment } from '../support/context.ts';
import { copyPath } from './system-tools.ts';
import { relocate } from './relocate.ts';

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

/** How a file or folder was when it was copied. */
interface Imprint {
  fingerprint: string;
  ctimeMs: number;
  /** A folder's entries. */
  children?: Map<string, Imprint>;
}

interface Damage {
  /** Parts that the template does not have. */
  strays: string[];
  changed: { part: string; imprint: Imprint }[];
}

/** The kernel sets ctime on every write, and no program can set it back. */
function fingerprintOf(status: Stats): string {
  return status.isDirectory() ? `folder ${status.mode}` : `${status.ino} ${status.size} ${status.ctimeMs}`;
}

/** A run may change thousands of single files, which is too many to start a program for each. */
async function copyPart(from: string, to: string, env: Environment): Promise<void> {
  const status = lstatSync(from);
  if (!status.isFile()) return copyPath(from, to, env);
  copyFileSync(from, to, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
  lutimesSync(to, status.atimeMs / 1000, status.mtimeMs / 1000);
}

/** Fills `path`, which must not exist yet, with a copy of the template. */
export async function createSlot(origin: SlotOrigin, path: string, env: Environment): Promise<Slot> {
  const takeImprint = (part: string, now: Date): Imprint => {
    if (origin.sources.has(part.slice(1))) lutimesSync(path + part, now, now);
    const status = lstatSync(path + part);
    const names = status.isDirectory() ? readdirSync(path + part) : undefined;
    const children = names && new Map(names.map((name) => [name, takeImprint(`${part}/${name}`, now)]));
    return { fingerprint: fingerprintOf(status), ctimeMs: status.ctimeMs, children };
  };

  const restore = async (part: string): Promise<Imprint> => {
    await copyPart(origin.slot + part, path + part, env);
    for (const reference of origin.selfReferences) {
      if (`/${reference}/`.startsWith(`${part}/`)) await relocate(`${path}/${reference}`, origin.slot, path);
    }
    return takeImprint(part, new Date());
  };

  const survey = (part: string, imprint: Imprint, damage: Damage): void => {
    const status = lstatSync(path + part, { throwIfNoEntry: false });
    if (status === undefined || fingerprintOf(status) !== imprint.fingerprint) {
      damage.changed.push({ part, imprint });
      return;
    }
    const { children } = imprint;
    if (children === undefined) return;
    // A folder's ctime moves with every name that is added to it, so most need no listing.
    if (status.ctimeMs !== imprint.ctimeMs) {
      for (const name of readdirSync(path + part)) if (!children.has(name)) damage.strays.push(`${part}/${name}`);
    }
    for (const [name, child] of children) survey(`${part}/${name}`, child, damage);
  };

  const whole = await restore('');
  return {
    path,
    async reset() {
      const damage: Damage = { strays: [], changed: [] };
      survey('', whole, damage);
      for (const part of damage.strays) await removeFolder(path + part);
      for (const { part, imprint } of damage.changed) {
        await removeFolder(path + part);
        Object.assign(imprint, await restore(part));
      }
    },
  };
}
