import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { execaSync } from 'execa';

export interface ProcessEntry {
  pid: number;
  parent: number;
  /** The session on Linux, and the process group elsewhere. A command is started as the leader of both. */
  leader: number;
  /** Tells a process from a later one with the same id. */
  started: number;
  /** Whether its environment, or the name of what it writes to, holds the text. */
  carries(marker: string): boolean;
}

const HAS_PROC = process.platform === 'linux';

/** The live processes, without zombies. */
export function listProcesses(): ProcessEntry[] {
  if (!HAS_PROC) return listWithPs();
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((name) => readProcEntry(Number(name)))
    .filter((entry) => entry.alive);
}

/** No descendant of the process has a lower `started`. */
export function earliestStart(pid: number): number {
  return HAS_PROC ? readProcEntry(pid).started : 0;
}

/** Reads the output of `ps -o pid=,ppid=,pgid=,stat=,lstart=,command=` with the environment shown. */
export function parsePs(output: string): ProcessEntry[] {
  const rows = output.matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z\s]\S* +(\w+ +\w+ +\d+ [\d:]+ \d+) +(.*)$/gm);
  return [...rows].map(([, pid, parent, group, started = '', command = '']) => ({
    pid: Number(pid),
    parent: Number(parent),
    leader: Number(group),
    started: Date.parse(started),
    carries: (marker) => command.includes(marker),
  }));
}

function listWithPs(): ProcessEntry[] {
  const showEnvironment = process.platform === 'darwin' ? '-E' : '-e';
  const columns = 'pid=,ppid=,pgid=,stat=,lstart=,command=';
  const options = { cwd: '/', env: { LC_ALL: 'C' }, extendEnv: false };
  return parsePs(execaSync('/bin/ps', ['-A', '-ww', showEnvironment, '-o', columns], options).stdout);
}

function readProcEntry(pid: number): ProcessEntry & { alive: boolean } {
  // Node reads UTF-8 on a fast path, without a buffer for each file.
  const read = (name: string): string => orEmpty(() => readFileSync(`/proc/${pid}/${name}`, 'utf8'));
  const target = (fd: number): string => orEmpty(() => readlinkSync(`/proc/${pid}/fd/${fd}`));
  const stat = read('stat');
  // The fields follow the program's name, which may itself hold spaces and parentheses. See proc_pid_stat(5).
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const threads = Number(fields[17]);
  return {
    pid,
    // A process whose first thread has ended shows as a zombie while its others run.
    alive: /^[^ZX]$/.test(fields[0] ?? '') || threads > 1,
    parent: Number(fields[1]),
    leader: Number(fields[3]),
    started: Number(fields[19] ?? 0),
    carries: (marker) => read('environ').includes(marker) || [1, 2].some((fd) => target(fd).includes(marker)),
  };
}

/** A process may end, or belong to someone else, at any read. */
function orEmpty(read: () => string): string {
  try {
    return read();
  } catch {
    return '';
  }
}
