// Builds dist/: the three entries, their shared chunks, assets, type declarations and third-party licences.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };
import { GRAMMARS, grammarPath, parserRuntimePath } from '../src/support/assets.ts';
import { chunkGroups } from './chunk-groups.ts';
import { lazyBuiltins } from './lazy-builtins.ts';
import { collectLicences } from './licences.ts';

const { values } = parseArgs({
  options: { out: { type: 'string', default: 'dist' }, 'code-only': { type: 'boolean', default: false } },
});
const { out } = values;

const ENTRIES = { action: 'src/action/main.ts', cli: 'src/cli/main.ts', index: 'src/index.ts' };
/** What the gate loads, step by step. Most of its time is start-up. */
const GATE_STEPS = [['src/cli/main.ts', 'src/cli/commands/gate.ts'], ['src/gate/gate.ts'], ['src/gate/uncommitted.ts']];

rmSync(out, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ENTRIES,
  outdir: out,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // A package's ES module build lets unused parts be dropped.
  mainFields: ['module', 'main'],
  plugins: [await chunkGroups(Object.values(ENTRIES), GATE_STEPS), lazyBuiltins],
  metafile: true,
  logLevel: 'warning',
  define: { BUNDLED_VERSION: JSON.stringify(manifest.version) },
  // Bundled CommonJS packages require Node's own modules.
  banner: {
    js: "import { createRequire as createBundleRequire } from 'node:module';\nconst require = createBundleRequire(import.meta.url);",
  },
});
chmodSync(join(out, 'cli.js'), 0o755);
writeFileSync(join(out, 'package.json'), '{ "type": "module" }\n');

cpSync('assets', join(out, 'assets'), { recursive: true, filter: (path) => !path.includes('__pycache__') });
cpSync(parserRuntimePath(), join(out, 'grammars/runtime.wasm'));
for (const grammar of GRAMMARS) cpSync(grammarPath(grammar), join(out, `grammars/${grammar}.wasm`));

if (!values['code-only']) {
  const bundled = [...Object.keys(metafile.inputs), 'node_modules/@vscode/tree-sitter-wasm/wasm'];
  writeFileSync(join(out, 'THIRD-PARTY-LICENSES.txt'), collectLicences(bundled));
  const tsc = ['node_modules/typescript/bin/tsc', '--project', 'tsconfig.types.json', '--outDir', join(out, 'types')];
  execFileSync(process.execPath, tsc, { stdio: 'inherit' });
}
