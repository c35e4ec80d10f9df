import { VERSION } from '../engine/version.ts';

const args = process.argv.slice(2);

// A reader that has seen enough, such as `head`, is no failure of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

if (args[0] === '--version') {
  console.log(VERSION);
} else {
  const { runProgram } = await import('./program.ts');
  await runProgram(args);
}
