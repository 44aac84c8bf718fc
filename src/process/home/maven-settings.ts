import { pathToFileURL } from 'node:url';
import { children, parseXml, textOf, type Element } from '../../support/xml.ts';
import { hasUrlCredentials } from '../secrets.ts';

const CACHE_ID = 'patchrace-user-cache';

/** The elements that are kept, each with its parts. Servers, passwords and the properties of profiles are not. */
interface Shape {
  [tag: string]: Shape | true;
}

const POLICY: Shape = { enabled: true, updatePolicy: true, checksumPolicy: true };
const REPOSITORY: Shape = { id: true, url: true, layout: true, releases: POLICY, snapshots: POLICY };
const LISTS = {
  mirrors: { mirror: { id: true, url: true, mirrorOf: true, layout: true, blocked: true } },
  proxies: { proxy: { id: true, active: true, protocol: true, host: true, port: true, nonProxyHosts: true } },
  profiles: {
    profile: {
      id: true,
      activation: { activeByDefault: true },
      repositories: { repository: REPOSITORY },
      pluginRepositories: { pluginRepository: REPOSITORY },
    },
  },
  activeProfiles: { activeProfile: true },
  pluginGroups: { pluginGroup: true },
} satisfies Shape;

const element = (tag: string, content: string): string => `<${tag}>${content}</${tag}>`;
const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** A variable is not passed on, and a query may be a token. */
function isPlain(entry: Element): boolean {
  return children(entry, 'url').every((url) => !hasUrlCredentials(textOf(url)) && !/\$\{|\?/.test(textOf(url)));
}

function keep(parent: Element | undefined, shape: Shape): string {
  return Object.entries(shape)
    .flatMap(([tag, parts]) =>
      children(parent, tag)
        .filter(isPlain)
        .map((child) => element(tag, parts === true ? escaped(textOf(child)) : keep(child, parts))),
    )
    .join('');
}

/**
 * Maven writes to a local repository even to read from it, so the user's is given as a remote one, from which Maven
 * copies what it needs. It is its own mirror, or a mirror of `*` would take its place.
 */
function cacheEntries(folder: string): Partial<Record<string, string>> {
  const id = element('id', CACHE_ID);
  const place = id + element('url', escaped(pathToFileURL(folder).href));
  const policy = element('checksumPolicy', 'ignore');
  const repository = place + element('releases', policy) + element('snapshots', policy);
  const repositories =
    element('repositories', element('repository', repository)) +
    element('pluginRepositories', element('pluginRepository', repository));
  return {
    mirrors: element('mirror', place + element('mirrorOf', CACHE_ID)),
    // The last profile's repositories are asked first.
    profiles: element('profile', id + element('activation', element('jdk', '!0')) + repositories),
  };
}

function settingsIn(text: string): Element | undefined {
  return children(parseXml(text), 'settings')[0];
}

/** Where the user's settings.xml moves the local repository, if it does. */
export function localRepositoryOf(text: string, home: string): string | undefined {
  const [path] = children(settingsIn(text), 'localRepository');
  return textOf(path).replace(/^~(?=\/)|\$\{(user\.home|env\.HOME)}/, () => home) || undefined;
}

/** A settings.xml with the mirrors and repositories of the user's, and with their local repository as one more. */
export function mavenSettings(text: string, cache: string | undefined): string | undefined {
  const settings = settingsIn(text);
  if (settings === undefined && cache === undefined) return undefined;
  const added = cache === undefined ? {} : cacheEntries(cache);
  const lists = Object.entries(LISTS).map(([tag, shape]) =>
    element(tag, keep(children(settings, tag)[0], shape) + (added[tag] ?? '')),
  );
  return `${element('settings', keep(settings, { offline: true }) + lists.join('\n'))}\n`;
}
