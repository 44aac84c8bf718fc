import { bundler } from './bundler.ts';
import { cargo } from './cargo.ts';
import { composer } from './composer.ts';
import type { Ecosystem } from './ecosystem.ts';
import { goModules } from './go-modules.ts';
import { maven } from './maven.ts';
import { npm } from './npm.ts';
import { nuget } from './nuget.ts';
import { python } from './python.ts';

export const ECOSYSTEMS: readonly Ecosystem[] = [npm, python, goModules, cargo, maven, nuget, bundler, composer];
