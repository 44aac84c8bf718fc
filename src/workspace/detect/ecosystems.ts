import { cargo } from './cargo.ts';
import { cmake } from './cmake.ts';
import { composer } from './composer.ts';
import { dotnet } from './dotnet.ts';
import { go } from './go.ts';
import { gradle } from './gradle.ts';
import { maven } from './maven.ts';
import { node } from './node.ts';
import { python } from './python.ts';
import { ruby } from './ruby.ts';
import type { Ecosystem } from './types.ts';

export const ECOSYSTEMS: readonly Ecosystem[] = [node, cargo, go, python, maven, gradle, dotnet, ruby, composer, cmake];
