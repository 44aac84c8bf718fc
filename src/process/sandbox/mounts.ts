import { lstatSync, readlinkSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { isWithin, realPath, statIfThere } from '../paths.ts';

const MOST_LINKS = 40;

export type Access = 'hide' | 'read' | 'write';

export interface Rule {
  /** Exists, and holds no link. */
  path: string;
  access: Access;
  /** The links that led from the name given to `path`. */
  links: Link[];
}

interface Link {
  path: string;
  target: string;
}

/** Rules for those of the paths that exist. A mount on any other would create something in the user's folders. */
export function rulesFor(access: Access, paths: string[]): Rule[] {
  return [...new Set(paths)]
    .filter((path) => statIfThere(path))
    .map((path) => ({ path: realPath(path), access, links: access === 'hide' ? [] : linksOnTheWay(path) }));
}

/**
 * Bubblewrap's arguments for the rules, on top of a read-only system with its own /dev.
 * A rule for a deeper path wins over one above it, and for the same path the last rule wins.
 */
export function mountArguments(rules: Rule[]): string[] {
  const mounted: Pick<Rule, 'path' | 'access'>[] = [
    { path: '/', access: 'read' },
    { path: '/dev', access: 'hide' },
  ];
  const accessAt = (path: string): Access | undefined =>
    mounted.findLast((mount) => isWithin(path, mount.path))?.access;

  const args: string[] = [];
  const parentsFirst = [...new Map(rules.map((rule) => [rule.path, rule])).values()]
    .filter(({ path }) => path !== '/' && path !== '/dev')
    .sort((left, right) => left.path.length - right.path.length);
  for (const rule of parentsFirst) {
    if (accessAt(rule.path) === rule.access) continue;
    mounted.push(rule);
    args.push(...mountOf(rule));
  }
  const links = new Map(rules.flatMap((rule) => rule.links).map(({ path, target }) => [path, target]));
  for (const [path, target] of links) {
    if (accessAt(path) === 'hide') args.push('--symlink', target, path);
  }
  return args;
}

function mountOf({ path, access }: Rule): string[] {
  if (access === 'write') return ['--bind', path, path];
  if (access === 'read') return ['--ro-bind-try', path, path];
  return statIfThere(path)?.isDirectory() ? ['--tmpfs', path] : ['--ro-bind', '/dev/null', path];
}

function linksOnTheWay(path: string): Link[] {
  const links: Link[] = [];
  const remaining = path.split('/');
  let reached = '/';
  for (let name = remaining.shift(); name !== undefined && links.length < MOST_LINKS; name = remaining.shift()) {
    reached = join(reached, name);
    if (!lstatSync(reached, { throwIfNoEntry: false })?.isSymbolicLink()) continue;
    const target = readlinkSync(reached);
    links.push({ path: reached, target });
    remaining.unshift(...target.split('/'));
    reached = isAbsolute(target) ? '/' : dirname(reached);
  }
  return links;
}
