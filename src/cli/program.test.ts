import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { runTintype } from '../../testing/run-tintype.ts';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { FILTERS } from '../core/filters/catalogue.ts';

const scratch = useScratchFolder();
const run = (args: string) => runTintype(scratch(), args);

test.each(['--version', 'render --version'])("%s prints the package's version", async (args) => {
  expect(await run(args)).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
});

test('help is no error', async () => {
  expect(await run('render --help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--long-edge'),
  });
});

test('filters lists the whole catalogue, as text and as JSON', async () => {
  const { stdout } = await run('filters');
  for (const { name } of FILTERS) expect(stdout).toContain(`\n  ${name} `);
  const descriptors = FILTERS.map(({ name, category, inputs, params }) => ({
    name,
    category,
    inputs,
    params,
  }));
  expect(JSON.parse((await run('filters --json')).stdout)).toMatchObject(
    JSON.parse(JSON.stringify(descriptors)),
  );
});

test("filters gives a parameter's default and range", async () => {
  expect((await run('filters radial-mask')).stdout).toMatch(
    /center=0.5\/0.5 .*inner=\d+ .* 0 to \d+/s,
  );
});

test('doctor finds this installation sound', async () => {
  const { status, stdout } = await run('--backend cpu doctor --json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: true,
    backend: { name: 'cpu' },
    codecs: { libvips: expect.any(String) },
  });
});

test.skipIf(process.platform === 'darwin')(
  'doctor fails for a back end that is not there',
  async () => {
    const { status, stdout } = await run('doctor --json --backend metal');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      ok: false,
      problem: expect.stringContaining('Metal'),
    });
  },
);

test.each([
  [2, 'docter', 'did you mean "doctor"?'],
  [2, 'filters sharpn', 'did you mean "sharpen"?'],
  [2, '--web --port 70000', 'from 0 to 65535'],
  [2, 'doctor --web', "unknown option '--web'"],
  [1, 'gone.jpg --web --no-open', '"gone.jpg": there is no such file'],
])('status %i for %s', async (status, args, message) => {
  expect(await run(args)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
