import { describeRule, edit } from '../changes.ts';
import { inEveryProject } from '../projects.ts';

const manifest = (range, fields) => ({
  'package.json': JSON.stringify({ dependencies: { ramda: range }, ...fields }, null, 2),
});
const LOCK = { 'package-lock.json': '{ "dependencies": { "ramda": "^1.0.0" } }\n' };
const crate = (version) => ({ 'Cargo.toml': `[dependencies]\nlog = "${version}"\n` });

describeRule('stale-lock-file', {
  warns: {
    ...inEveryProject(
      'a new package',
      ({ lock, ...project }) =>
        lock && edit({ ...project.without, [lock]: '\n' }, { ...project.with, ...project.importing() }),
    ),
    'a new range': [
      edit({ ...manifest('^1.0.0'), ...LOCK }, manifest('^2.0.0')),
      { line: 3, message: '`ramda` changed here, but package-lock.json did not.' },
    ],
  },
  passes: {
    'a lock file that changed too': edit(
      { ...manifest('^1.0.0'), ...LOCK },
      { ...manifest('^2.0.0'), 'package-lock.json': '{}\n' },
    ),
    'a project without a lock file': edit(manifest('^1.0.0'), manifest('^2.0.0')),
    'an edit to something else': edit({ ...manifest('^1.0.0'), ...LOCK }, manifest('^1.0.0', { private: true })),
    'a version that is locked already': edit(
      { ...crate('0.4'), 'Cargo.lock': 'name = "log"\nversion = "0.4.20"\n' },
      crate('0.4.20'),
    ),
  },
});
