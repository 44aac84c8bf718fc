// Some files hold both source and tests, or both the product's settings and those of its checks.
import { posix } from 'node:path';

/** `own` with the test-side parts of `authority`, which is empty if the file is not there. */
export type Merge = (own: string, authority: string) => string | Promise<string>;

export interface MixedFile {
  /** What its test-side parts are. */
  holds: 'test' | 'harness';
  /** The parsers are loaded only when there is something to merge. */
  merge: Merge;
}

const BUILD_FILE =
  /^(CMakeLists\.txt|.*\.cmake|meson\.build|pom\.xml|.*\.gradle(\.kts)?|gradle\.properties|Rakefile|.*\.(csproj|props|targets))$/;

function withInlineTests(sign: RegExp, load: () => Promise<Merge>): MixedFile {
  return {
    holds: 'test',
    merge: async (own, authority) => (sign.test(own) || sign.test(authority) ? (await load())(own, authority) : own),
  };
}

const RUST = withInlineTests(/test|```|~~~/, async () => (await import('./rust.ts')).mergeRust);
const PYTHON = withInlineTests(/>>>/, async () => (await import('./python.ts')).mergePython);
const JAVASCRIPT = withInlineTests(/import\.meta\.vitest/, async () => (await import('./vitest.ts')).mergeVitest);

export function mixedFile(path: string): MixedFile | undefined {
  const name = posix.basename(path);
  if (name.endsWith('.rs')) return RUST;
  if (name.endsWith('.py')) return PYTHON;
  if (/\.[cm]?[jt]sx?$/.test(name)) return JAVASCRIPT;
  if (BUILD_FILE.test(name)) {
    return {
      holds: 'harness',
      merge: async (own, authority) => (await import('./build-files.ts')).mergeBuildFile(own, authority),
    };
  }
  if (!/^((package|composer|[jt]sconfig[\w.-]*|CMakePresets)\.json|(pyproject|Cargo)\.toml|setup\.cfg)$/.test(name))
    return undefined;
  return {
    holds: 'harness',
    merge: async (own, authority) => (await import('./manifests.ts')).mergeManifest(name, own, authority),
  };
}

/** Whether two versions of a source file differ in the tests that they hold. */
export async function differInInlineTests(path: string, before: string, after: string): Promise<boolean> {
  const mixed = mixedFile(path);
  return mixed?.holds === 'test' && (await mixed.merge(after, before)) !== after;
}
