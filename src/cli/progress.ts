import type { ProgressEvent } from '../support/context.ts';
import { oneLine, truncate } from '../support/text.ts';
import { printNote } from './output.ts';

interface ProgressDisplay {
  onProgress: (event: ProgressEvent) => void;
  close: () => void;
}

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const FRAME_MS = 100;

/** Progress on stderr: live rows on a terminal, plain lines elsewhere. */
export function createProgressDisplay(): ProgressDisplay {
  if (process.stderr.isTTY && process.env.TERM !== 'dumb') return createLiveDisplay(process.stderr);
  return { onProgress: (event) => printNote(describe(event)), close: () => undefined };
}

function describe(event: ProgressEvent): string {
  if (event.type === 'activity') return oneLine(`${event.label}: ${event.state}`);
  return event.type === 'warning' ? `warning: ${event.message}` : event.message;
}

function createLiveDisplay(terminal: NodeJS.WriteStream): ProgressDisplay {
  const active = new Map<string, { text: string; since: number }>();
  let drawnRows = 0;

  const erase = (): void => {
    terminal.moveCursor(0, -drawnRows);
    terminal.clearScreenDown();
    drawnRows = 0;
  };
  const draw = (): void => {
    if (drawnRows > 0) erase();
    const frame = SPINNER.charAt(Math.floor(Date.now() / FRAME_MS) % SPINNER.length);
    // A row that wraps or scrolls away could not be erased.
    for (const { text, since } of [...active.values()].slice(0, (terminal.rows || 24) - 1)) {
      const row = `${frame} ${text} (${Math.floor((Date.now() - since) / 1000)}s)`;
      terminal.write(`${truncate(row, (terminal.columns || 80) - 2)}\n`);
      drawnRows += 1;
    }
  };
  const timer = setInterval(draw, FRAME_MS).unref();

  return {
    onProgress(event) {
      erase();
      if (event.type === 'activity' && !event.done) {
        active.set(event.label, { text: describe(event), since: active.get(event.label)?.since ?? Date.now() });
      } else {
        if (event.type === 'activity') active.delete(event.label);
        printNote(describe(event));
      }
      draw();
    },
    close() {
      clearInterval(timer);
      erase();
    },
  };
}
