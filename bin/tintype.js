#!/usr/bin/env node
import { existsSync } from 'node:fs';

const entry = new URL('../dist/command/index.js', import.meta.url);

if (!existsSync(entry)) {
  const { buildOnFirstRun } = await import('../scripts/tooling/first-run.js');
  buildOnFirstRun();
}
await import(entry.href);
