import type { Command } from 'commander';
import { renderTable } from '../../report/table.ts';
import type { TaskFile } from '../../settings/schema.ts';
import { listBuiltinTasks, readBuiltinTask } from '../../task/builtin.ts';
import { examples, formatOption } from '../options.ts';
import { print, printJson } from '../output.ts';

interface Flags {
  format: string;
}

interface Overview {
  name: string;
  difficulty: string;
  language: string;
  summary: string;
}

export function register(program: Command): void {
  const tasks = program
    .command('tasks')
    .description('list and show the built-in tasks')
    .addHelpText('after', examples('patchrace tasks list', 'patchrace tasks show lru-cache'));
  tasks
    .command('list')
    .description('list the built-in tasks')
    .addOption(formatOption('terminal', 'json'))
    .addHelpText('after', examples('patchrace tasks list --format json'))
    .action(list);
  tasks
    .command('show')
    .description("print a built-in task's prompt and starting files")
    .argument('<name>', 'a name from `patchrace tasks list`')
    .addOption(formatOption('terminal', 'json'))
    .addHelpText('after', examples('patchrace tasks show lru-cache'))
    .action(show);
}

async function list({ format }: Flags): Promise<void> {
  const overviews = (await listBuiltinTasks()).map(overview);
  if (format === 'json') {
    printJson(overviews);
    return;
  }
  const rows = overviews.map(({ name, difficulty, language, summary }) => [name, difficulty, language, summary]);
  print(renderTable({ header: ['Task', 'Difficulty', 'Language', 'Summary'], rows }));
}

async function show(name: string, { format }: Flags): Promise<void> {
  const task = await readBuiltinTask(name);
  const { description, test_command, timeout, allowed_paths, files = {} } = task;
  const about = overview(task);
  if (format === 'json') {
    printJson({ ...about, description, test_command, timeout, allowed_paths, files });
    return;
  }
  const sections = [
    `${name} (${about.difficulty}, ${about.language})`,
    description.trimEnd(),
    ['Starting files:', ...Object.keys(files)].join('\n  '),
    `Run it:\n  patchrace run --builtin ${name} --agent claude --agent codex`,
  ];
  print(sections.join('\n\n'));
}

function overview({ name, difficulty = 'unrated', description, files = {} }: TaskFile): Overview {
  const [summary = ''] = description.split('\n');
  return { name, difficulty, language: 'package.json' in files ? 'JavaScript' : 'Python', summary };
}
