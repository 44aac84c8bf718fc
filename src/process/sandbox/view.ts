import { basename, dirname, join, resolve } from 'node:path';
import type { Environment } from '../../support/context.ts';
import { CERTIFICATE_VARIABLES, pick, TOOLCHAIN_VARIABLES } from '../environment.ts';
import type { HomeTemplate } from '../home/create.ts';
import { isWithin, isWithinAny, listFolder, realPath, statIfThere } from '../paths.ts';
import type { Command } from '../types.ts';
import { findExecutable, pathFolders } from '../which.ts';
import type { Concealed } from './concealed.ts';
import { mountArguments, rulesFor, type Rule } from './mounts.ts';
import { namedPaths } from './named-paths.ts';
import { pathsForFile, pathsForFolder } from './programs.ts';

/** These are often links into /run. */
const NAME_SERVICE_FILES = ['/etc/resolv.conf', '/etc/hosts', '/etc/nsswitch.conf'];
const KERNEL_FOLDERS = ['/dev', '/proc', '/sys'];

export interface ViewOptions {
  concealed: Concealed;
  caller: Environment;
  /** The part of the caller's environment that every child sees. */
  allowed: Environment;
  template: HomeTemplate;
  readable: string[];
}

/** Decides what a sandboxed command sees of the file system. */
export class FileView {
  readonly #options: ViewOptions;
  readonly #toolchains: Rule[];
  readonly #essentials: Rule[];

  constructor(options: ViewOptions) {
    this.#options = options;
    const { allowed, template } = options;
    const { root, linked, pythonSites } = template.toolchains;
    this.#toolchains = this.#reveal([
      ...[...linked, ...pythonSites].map((path) => join(root, path)),
      ...template.caches.folders,
      ...pathFolders(allowed).flatMap((folder) => this.#programFolder(folder)),
      ...pathsForFile(process.execPath),
      ...Object.values(pick(allowed, [...TOOLCHAIN_VARIABLES, ...CERTIFICATE_VARIABLES])).flatMap(namedPaths),
      ...Object.values(template.files).flatMap(namedPaths),
    ]);
    const certificates = Object.values(pick(allowed, CERTIFICATE_VARIABLES)).filter((path) =>
      statIfThere(path)?.isFile(),
    );
    this.#essentials = rulesFor('read', [process.execPath, ...NAME_SERVICE_FILES, ...certificates]);
  }

  /** Bubblewrap's mount arguments for a command, whose home links into `inheritedHomes`. */
  mountsFor(command: Command, inheritedHomes: string[]): string[] {
    const { concealed, caller, readable } = this.#options;
    const writable = [command.cwd, command.home, ...(command.writable ?? [])].map((path) => resolve(path));
    const isTheirs = (path: string): boolean => isWithinAny(resolve(path), writable);
    // Untrusted code may have left a link in a writable folder, and must not get to choose what is mounted.
    const isPlanted = (path: string): boolean =>
      writable.some((folder) => isWithin(path, folder) && !isWithin(realPath(path), realPath(folder)));
    const given = (paths: string[]): string[] => paths.map((path) => resolve(path)).filter((path) => !isPlanted(path));

    const inCommand = [command.userText ?? command.command].flat().flatMap(namedPaths);
    const pointedAt = [
      ...inCommand.filter((path) => !isTheirs(path)).flatMap((path) => this.#namedInCommand(path)),
      ...(command.pathPrefix ?? [])
        .filter((folder) => !isTheirs(folder))
        .flatMap((folder) => this.#programFolder(folder)),
    ];
    const passedOn = Object.values(pick(caller, command.passEnv ?? [])).flatMap(namedPaths);
    const outsideWritable = (rules: Rule[]): Rule[] =>
      rules.filter(({ path }) => !isWithinAny(path, writable.map(realPath)));
    return mountArguments([
      ...rulesFor('hide', concealed.personal),
      ...outsideWritable([...this.#toolchains, ...this.#reveal(pointedAt)]),
      ...rulesFor('hide', [...concealed.credentials, ...concealed.hooks]),
      ...outsideWritable([...this.#reveal(passedOn, concealed.hidden), ...rulesFor('read', readable)]),
      ...rulesFor('hide', concealed.hidden),
      ...outsideWritable(this.#essentials),
      ...rulesFor('read', [...inheritedHomes, ...given(command.readable ?? [])]),
      ...rulesFor('write', given(writable)),
    ]);
  }

  /** Makes paths readable, except those inside `barred` and those that hold too much. */
  #reveal(paths: string[], barred = this.#barred()): Rule[] {
    const { neverWhole } = this.#options.concealed;
    const isOpen = (path: string): boolean => !isWithinAny(path, barred) && !neverWhole.includes(path);
    // The kernel's own links, such as /dev/stdin, lead to our files, not to the command's.
    const candidates = paths.filter((path) => !isWithinAny(resolve(path), KERNEL_FOLDERS));
    return rulesFor('read', candidates).filter(({ path }) => isOpen(path));
  }

  #barred(): string[] {
    const { credentials, hidden } = this.#options.concealed;
    return [...credentials, ...hidden];
  }

  #programFolder(folder: string): string[] {
    const { personal, neverWhole } = this.#options.concealed;
    if (isWithinAny(realPath(folder), this.#barred())) return [];
    if (!neverWhole.includes(realPath(folder))) return pathsForFolder(folder, (path) => isWithinAny(path, personal));
    return listFolder(folder).flatMap(({ name }) => findExecutable(join(folder, name), {}) ?? []);
  }

  #namedInCommand(path: string): string[] {
    const real = realPath(path);
    const isFile = statIfThere(path)?.isFile();
    if (isWithinAny(resolve(path), KERNEL_FOLDERS) || isWithinAny(real, this.#barred())) return [];
    // A dotfile straight in HOME is some tool's settings, and as likely as not holds its key.
    if (isFile && basename(real).startsWith('.') && this.#options.concealed.personal.includes(dirname(real))) return [];
    return isFile ? pathsForFile(path) : [path];
  }
}
