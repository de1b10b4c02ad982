import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { grid, InputError, JobClient, solve } from 'collapse-arcade';
import { afterEach, expect, test } from 'vitest';
import { pipes, T_PIPES } from './support/problems.ts';

const source = new URL('support/worker.ts', import.meta.url).href;
const workers = [];
const client = new JobClient(() => {
  const loader = `import('tsx/esm/api').then(({ register }) => { register(); return import('${source}'); })`;
  workers.push(new Worker(loader, { eval: true }));
  return workers.at(-1);
});
afterEach(() => client.dispose());

function startThenCancel(name) {
  const controller = new AbortController();
  return client.run(name, undefined, { signal: controller.signal, onProgress: () => controller.abort() });
}

test('a worker gives the same tiles as this thread, with progress, and its errors keep their class', async () => {
  const rules = pipes(T_PIPES);
  const progress = [];
  const result = await client.run(
    'solve',
    { rules, size: 200, options: { seed: 5 } },
    { onProgress: (share) => progress.push(share) },
  );
  expect(result.tiles).toEqual(solve({ rules, topology: grid({ width: 200, height: 200 }) }, { seed: 5 }).tiles);
  expect(progress.length).toBeGreaterThan(0);
  expect(progress.filter((share) => !(share >= 0 && share < 1))).toEqual([]);
  await expect(client.run('refuse')).rejects.toStrictEqual(new InputError('that will not do'));
  await expect(client.run('toString')).rejects.toThrow('the worker has no job named "toString"');
});

test('a cancelled job is told so', async () => {
  const keepsWorkerBusy = client.run('waitForCancel').catch((error) => error.name);
  await expect(startThenCancel('waitForCancel')).rejects.toMatchObject({ name: 'AbortError' });
  await expect.poll(() => client.run('wasCancelled'), { timeout: 30_000 }).toBe(true);
  client.dispose();
  expect(await keepsWorkerBusy).toBe('AbortError');
});

test('a cancelled job that does not listen is stopped with its worker', async () => {
  await expect(startThenCancel('hang')).rejects.toMatchObject({ name: 'AbortError' });
  await once(workers.at(-1), 'exit');
});

test('a crash rejects the job, and the next one gets a new worker', async () => {
  await expect(client.run('crash')).rejects.toThrow('the worker crashed');
  expect(await client.run('wasCancelled')).toBe(false);
});
