import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, posix } from 'node:path';

const FOLDERS = /^\/(demo|dist)\//;
const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.map': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.zip': 'application/zip',
};

async function respond(root, request, response) {
  try {
    const path = posix.normalize(decodeURIComponent(request.url.split('?')[0]).replaceAll('\\', '/'));
    if (path === '/' || path === '/demo') return response.writeHead(302, { location: '/demo/' }).end();
    if (!FOLDERS.test(path)) throw new Error('Only the site and dist/ are served.');
    const file = join(root, path.replace(/^\/demo\//, '/dist/site/').replace(/\/$/, '/index.html'));
    const body = await readFile(file);
    const type = TYPES[extname(file)] ?? 'text/plain';
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' }).end(body);
  } catch {
    response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
  }
}

/** Serves the built site as `/demo/`, and `/dist/`, on loopback. When the port is taken, the system picks a free one. */
export function serve(root, port) {
  const server = createServer((request, response) => respond(root, request, response));
  return new Promise((resolve, reject) => {
    server.on('listening', () => resolve(server));
    server.on('error', (error) => (error.code === 'EADDRINUSE' ? server.listen(0, '127.0.0.1') : reject(error)));
    server.listen(port, '127.0.0.1');
  });
}
