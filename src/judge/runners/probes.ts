import { bunProbe } from './bun.ts';
import { cargoProbe } from './cargo.ts';
import { ctestProbe } from './ctest.ts';
import { dotnetProbe } from './dotnet.ts';
import { goProbe } from './go.ts';
import { gradleProbe } from './gradle.ts';
import { mavenProbe } from './maven.ts';
import { nodeProbe } from './node.ts';
import { phpunitProbe } from './phpunit.ts';
import { pythonProbe } from './python.ts';
import { rubyProbe } from './ruby.ts';
import type { Probe } from './types.ts';

export const PROBES: readonly Probe[] = [
  nodeProbe,
  bunProbe,
  pythonProbe,
  goProbe,
  cargoProbe,
  mavenProbe,
  gradleProbe,
  dotnetProbe,
  rubyProbe,
  phpunitProbe,
  ctestProbe,
];
