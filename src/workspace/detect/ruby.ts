import type { Commands, Ecosystem, Project } from './types.ts';
import { shallowFiles } from './walk.ts';

const INSTALL = 'bundle config set --local path vendor/bundle && bundle install';
// Even with every gem at hand, Bundler writes the project's own programs into the folder of gems.
const USE_INSTALLED = 'GEM_HOME="$HOME/.bundle/gems" bundle install --local';

const TEST_TASK =
  /\b(Rake|Minitest)::TestTask\.(new|create)\b(?![ (]*[:'"](?!test['"]?[\s),]))|\btask[ (]+:?['"]?test['"]?(?![\w:])|\btask[ (]+test:\s|\bHoe\.spec\b/;
const FILE_NAMES = ['*_test', 'test_*', '*_spec', 'spec_*', 'tc_*'];

/** Requires every test file in one process, as Rake's test task does. */
function requireAll(files: string[]): string | undefined {
  const tests = files.filter((path) => !/(test|spec)_helper\.rb$/.test(path));
  const found = ['test', 'tests', 'spec'].flatMap((folder) =>
    FILE_NAMES.filter((name) =>
      tests.some((path) => RegExp(`^${folder}/(.*/)?${name.replace('*', '[^/]*')}\\.rb$`).test(path)),
    ).map((name) => ({ folder, pattern: `"${folder}/**/${name}.rb"` })),
  );
  if (found.length === 0) return undefined;
  const loadPath = [...new Set(['lib', ...found.map(({ folder }) => folder)])].map((folder) => `-I${folder}`).join(' ');
  const list = `Dir[${found.map(({ pattern }) => pattern).join(', ')}].grep_v(/fixtures|dummy/).sort`;
  return `ruby ${loadPath} -e '${list}.each { |file| require "./#{file}" }'`;
}

/** The ways to run the tests, the likeliest first. Each is a list of programs to start. */
async function findRuns({ tree, top, text }: Project): Promise<string[][]> {
  const files = await shallowFiles(tree, 5);
  const hasSpecs = files.some((path) => /^spec\/.*_spec\.rb$/.test(path));
  // minitest's specs are named alike.
  const usesRspec = hasSpecs && (top.has('.rspec') || (await tree.search(['minitest/'], ['spec'])).length === 0);
  const plain = requireAll(usesRspec ? files.filter((path) => !path.startsWith('spec/')) : files);
  const others = [
    ...(plain && files.includes('bin/rails') && files.includes('config/application.rb') ? ['bin/rails test'] : []),
    ...(TEST_TASK.test((await text('Rakefile')) ?? '') && (plain || !usesRspec) ? ['rake test'] : []),
    ...(plain ? [plain] : []),
  ];
  if (!usesRspec) return others.map((program) => [program]);
  return [...others.slice(0, 1).map((program) => ['rspec', program]), ['rspec']];
}

async function detect(project: Project): Promise<Commands | undefined> {
  const { top } = project;
  const gemfile = ['Gemfile', 'gems.rb'].find((name) => top.has(name));
  const evidence =
    gemfile ??
    [...top].find((name) => name.endsWith('.gemspec')) ??
    ['.rspec', 'Rakefile'].find((name) => top.has(name));
  if (evidence === undefined) return undefined;
  const runs = await findRuns(project);
  // Projects in any language use Rake.
  if (evidence === 'Rakefile' && !(await shallowFiles(project.tree, 3)).some((path) => path.endsWith('.rb')))
    return undefined;

  const bare = runs.map((programs) => ({ test: programs.join(' && ') }));
  if (gemfile === undefined) return { kind: 'ruby', ...bare[0], evidence, fallbacks: bare.slice(1) };
  const bundled = runs.map((programs) => programs.map((program) => `bundle exec ${program}`).join(' && '));
  const [first, ...fallbacks] = [INSTALL, USE_INSTALLED].flatMap((setup) => bundled.map((test) => ({ setup, test })));
  return { kind: 'bundler', setup: INSTALL, ...first, evidence, fallbacks: [...fallbacks, ...bare] };
}

export const ruby: Ecosystem = {
  sources: /\.(rb|rake|erb)$/,
  programs: /^(ruby|bundler?|rake|rails|rspec|parallel_(rspec|test)|appraisal)$/,
  dependencyFiles: /(^|\/)(Gemfile(\.lock)?|gems\.(rb|locked)|[^/]+\.gemspec)$/,
  detect,
};
