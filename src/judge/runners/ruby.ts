import { delimiter } from 'node:path';
import { assetPath } from '../../support/assets.ts';
import { shellWord } from '../../support/shell.ts';
import { leaveShims } from './leave-shims.ts';
import type { Probe } from './types.ts';

const folder = assetPath('probes/ruby');
// RUBYOPT knows no quotes, so a folder with a space in its path has to go on the load path.
const needsLoadPath = /\s/.test(folder);
const preload = needsLoadPath ? '-rpatchrace_probe' : `-r${folder}/patchrace_probe`;

const restoreOptions = `preload=${shellWord(preload)}
case $RUBYOPT in *"$preload"*) ;; *) export RUBYOPT="$preload $RUBYOPT" ;; esac`;
const restoreLoadPath = `probe=${shellWord(folder)}
case :$RUBYLIB: in *":$probe:"*) ;; *) export RUBYLIB="\${RUBYLIB:+$RUBYLIB:}$probe" ;; esac`;
// `ruby -S rake` finds the shim and reads it from this line on, so it has to be a Ruby program as well.
const AS_RUBY = `: <<'__END__'
#!ruby
ENV['PATH'] = (ENV['PATH'].split(':') - [File.dirname(__FILE__)]).join(':')
load $0 = ENV['PATH'].split(':').map { |folder| File.join(folder, File.basename(__FILE__)) }.find { |path| File.file?(path) }
__END__`;
const restore = [restoreOptions, ...(needsLoadPath ? [restoreLoadPath] : []), AS_RUBY].join('\n');
const PROGRAMS = ['rake', 'rspec', 'rails'];

/** RSpec, minitest and test-unit. The shims are for commands that set RUBYOPT themselves. */
export const rubyProbe: Probe = {
  env: (env) => ({
    RUBYOPT: `${preload} ${env.RUBYOPT ?? ''}`.trim(),
    ...(needsLoadPath && { RUBYLIB: [env.RUBYLIB, folder].filter(Boolean).join(delimiter) }),
  }),
  selects: ['rspec', 'minitest', 'test unit'],
  shims: {
    ...Object.fromEntries(['ruby', ...PROGRAMS].map((name) => [name, restore])),
    // `bundle exec` loads a Ruby program itself, but would hand a shim's path to a shell, unquoted.
    bundle: `${leaveShims(PROGRAMS)}\n${restore}`,
  },
};
