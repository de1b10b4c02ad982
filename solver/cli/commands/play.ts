import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Command } from 'commander';
import { InputError, requireWholeNumber } from '../../core/errors.ts';
import { inPackage } from '../package.ts';
import { print, say, wholeNumber } from '../terminal.ts';

const LOOPBACK = '127.0.0.1';

/** A browser keeps saved games by address, so the port stays the same while it can. */
const USUAL_PORT = 7480;

export function addPlay(program: Command): void {
  program
    .command('play')
    .description('serve the games to this computer, and print their address')
    .option('--port <N>', `0 picks a free one (default: ${USUAL_PORT}, or a free one)`, wholeNumber)
    .action(play);
}

async function play({ port }: { port?: number }): Promise<void> {
  requireWholeNumber('the port', port ?? 0, 0, 65_535);
  if (!existsSync(inPackage('dist/site/index.html')))
    throw new InputError('the games are not built; run npm run build');
  const [{ createServer }, { default: sirv }] = await Promise.all([import('node:http'), import('sirv')]);
  // sirv lists the folder once, and then answers only for what was on the list.
  const server = createServer(sirv(inPackage('dist/site'), { etag: true }));
  if (port === undefined) await listen(server, USUAL_PORT).catch(() => listen(server, 0));
  else await listen(server, port);
  print(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
  say('Open that address in a browser. Ctrl+C stops the server.');
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, LOOPBACK), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    throw new InputError(`port ${port} is ${code === 'EADDRINUSE' ? 'in use' : 'not open to you'}; try another --port`);
  });
}
