import { squashed, wordSet, type Ecosystem } from './ecosystem.ts';

const STANDARD_LIBRARY = wordSet(`
  abbrev base64 benchmark bigdecimal bundler cgi coverage csv date delegate did_you_mean digest drb English erb etc
  fcntl fiber fiddle fileutils find forwardable getoptlong io ipaddr irb json logger matrix minitest mkmf monitor
  mutex_m net nkf objspace observer open-uri open3 openssl optparse ostruct pathname pp prettyprint prime prism pstore
  psych pty racc rake random rbconfig rdoc readline reline resolv rexml ripper rubygems securerandom set shellwords
  singleton socket stringio strscan syslog tempfile test thread time timeout tmpdir tsort un uri weakref yaml zlib
`);
const DECLARATION = /^\s*(gem|\w+\.add_\w*dependency)[ (]+['"]([\w.-]+)['"](?:,\s*['"]([^'"]*))?/gm;

export const bundler: Ecosystem = {
  languages: ['Ruby'],
  manifest: /^(Gemfile|gems\.rb)$|\.gemspec$/,
  read: (text) => ({
    name: /\.name\s*=\s*['"]([\w-]+)/.exec(text)?.[1],
    // Bundler requires a Gemfile's gems by itself, so only a gemspec's are expected in the code.
    dependencies: [...text.matchAll(DECLARATION)].map(([, call = '', name = '', version = '']) => ({
      name,
      version,
      isImported: /add_(runtime_)?dependency/.test(call) && !STANDARD_LIBRARY.has(name),
    })),
  }),
  locks: () => ['Gemfile.lock', 'gems.locked'],
  lockRepeatsRanges: true,
  importedBy: (line) => {
    const name = /^\s*require[ (]+['"]([A-Za-z][\w-]*)[^'"#]*['"]/.exec(line)?.[1];
    return name === undefined || STANDARD_LIBRARY.has(name) || name.endsWith('_helper') ? undefined : name;
  },
  provides: (dependency, module) =>
    squashed(dependency).includes(squashed(module)) || (dependency === 'rails' && /^acti(on|ve)_/.test(module)),
  tracesOf: (dependency) => {
    const [first = ''] = dependency.replace(/^(active|action)(?=[a-z])/, '$1_').split('-');
    return [`'${first}`, `"${first}`, first.charAt(0).toUpperCase() + first.slice(1)];
  },
};
