import { resolve } from 'node:path';
import type { Environment } from '../support/context.ts';

const SECRET_INPUTS = ['INPUT_GITHUB-TOKEN', 'INPUT_SIGNING-KEY'];

/** This process's variables, without the inputs that hold no secret: by its name, `comment-key` would be taken for one. */
export function readEnvironment(): Environment {
  const isKept = ([name]: [string, unknown]): boolean => !name.startsWith('INPUT_') || SECRET_INPUTS.includes(name);
  return Object.fromEntries(Object.entries(process.env).filter(isKept));
}

export function workspaceFolder(): string {
  return resolve(process.env.GITHUB_WORKSPACE ?? '');
}
