import { classTitles, type ClassFinder } from './class-files.ts';
import type { RawCase } from './types.ts';

/** What Surefire and Gradle call the failure of a class's own setup or teardown. */
const HOOK = /^(|classMethod|(initialization|execution)Error|<?(before|after)(All|Class)>?)$/;
/** What Java prints for a parameter that has no `toString`. */
const ADDRESS = /(?<=[\w;])@[\da-f]{5,8}\b|(?<=\$\$Lambda)(\$\d+)?\/(0x)?[\da-f]+/g;

export interface JvmTest extends Pick<RawCase, 'status' | 'failure'> {
  /** The module's folder, relative to the tree. */
  module: string;
  className: string;
  name: string;
}

export async function toJvmCase(
  { module, className, name, status, failure }: JvmTest,
  find: ClassFinder,
): Promise<RawCase> {
  const file = await find(className, module);
  const titles = classTitles(className, file, module);
  const isHook = status === 'failed' && (HOOK.test(name) || name === className);
  return isHook
    ? { file, titles, status, failure, group: true }
    : { file, titles: [...titles, name.replace(ADDRESS, '')], status, failure };
}
