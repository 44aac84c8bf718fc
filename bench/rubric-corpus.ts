// Lists a repository's latest first-parent changes that touch source, as rows for bench/corpus/.
// node bench/rubric-corpus.ts CLONES LANGUAGE OWNER/NAME [COUNT]
import { git } from '../src/git/run.ts';
import { findClone } from './rubric/corpus.ts';
import { DIALECTS } from './rubric/dialects.ts';

const NOT_A_CHANGE =
  /\[bot\]|dependabot|renovate|\t(release|bump|prepare|v?\d+\.\d+|chore(\(\w+\))?: release|merge (remote-tracking )?branch|merge tag)/i;

const [clones = '', language = '', repo = '', count = '40'] = process.argv.slice(2);
const source = DIALECTS[language]?.source;
if (source === undefined) throw new Error(`The language is one of ${Object.keys(DIALECTS).join(', ')}.`);

const format = '--format=%x00%P%n%H%n%an%x09%s';
const log = await git({ directory: findClone(clones, repo), env: process.env }, [
  'log',
  '--first-parent',
  '-m',
  '--name-only',
  '--no-renames',
  '-1000',
  format,
]);
const rows = log.split('\0').flatMap((entry) => {
  const [parents = '', head = '', title = '', ...paths] = entry.split('\n');
  const [base = ''] = parents.split(' ');
  const isWanted = base !== '' && !NOT_A_CHANGE.test(title) && paths.some((path) => source.test(path));
  return isWanted ? [[language, repo, base, head].join('\t')] : [];
});
console.log(rows.slice(0, Number(count)).join('\n'));
