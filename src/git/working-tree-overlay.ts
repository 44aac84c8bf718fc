import { mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { git, type Repository } from './run.ts';

/** A repository whose new objects and index go to a scratch folder, so that the user's is only read. */
export interface Overlay {
  repository: Repository;
  /** The overlay's index, which does not exist at first. */
  index: string;
  /** The user's own. A bare repository has none, nor does a clone without a checkout. */
  userIndex: string;
}

export async function openOverlay(repository: Repository, folder: string): Promise<Overlay> {
  const paths = await git(repository, ['rev-parse', '--git-path', 'objects', '--git-path', 'index']);
  const [userObjects = '', userIndex = ''] = paths.split('\n').map((path) => resolve(repository.directory, path));
  const [objects, index] = [join(folder, 'objects'), join(folder, 'index')];
  await mkdir(join(objects, 'info'), { recursive: true });
  await writeFile(join(objects, 'info', 'alternates'), `${userObjects}\n`);
  const gitEnv = {
    ...repository.gitEnv,
    GIT_OBJECT_DIRECTORY: objects,
    GIT_INDEX_FILE: index,
    // A split index keeps half of itself in the git directory.
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: 'core.splitIndex',
    GIT_CONFIG_VALUE_0: 'false',
  };
  return { repository: { ...repository, gitEnv }, index, userIndex };
}
