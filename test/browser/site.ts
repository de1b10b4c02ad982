import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The site must work from any folder of a host, so it is never tested at the root. */
const SUB_PATH = '/some/sub-path';

async function serveSources() {
  const vite = await import('vite');
  const server = await vite.createServer({
    configFile: fromRoot('vite.config.ts'),
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, hmr: false, watch: null },
  });
  await server.listen();
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}

/** Serves dist/site on loopback; or, with `ARCADE_DEV=1`, the sources through Vite. */
export async function serveSite() {
  if (process.env.ARCADE_DEV) return serveSources();
  const folder = fromRoot('dist/site');
  if (!existsSync(folder)) throw new Error('There is no dist/site. Run `npm run build:site`, or set ARCADE_DEV=1.');
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(`${SUB_PATH}/`)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    files(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}/`, close };
}
