import * as fs from 'node:fs/promises';
import { run } from './run.js';

process.exitCode = await run({ env: process.env, fs, now: Date.now, log: console.log, logError: console.error });
