#!/usr/bin/env node
import { runCommandLine } from './command-line.ts';

// A reader such as `head` may stop early, and that is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

runCommandLine(process.argv.slice(2)).then((code) => (process.exitCode = code));
