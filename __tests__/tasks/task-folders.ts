import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from '../support/scratch.ts';

export const TASKS_FOLDER = join(PROJECT_ROOT, 'tasks');
export const TASK_NAMES = readdirSync(TASKS_FOLDER).sort();
