import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import type { Build } from './watched-theme.ts';

const LOOPBACK = '127.0.0.1';
const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy':
    "default-src 'self' blob: data:; script-src 'self'; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

/** What the page hears at /events, at once and after every build. */
export interface PlayStatus {
  name: string;
  /** The group to show first. */
  group?: string;
  /** This changes when /theme does. It is absent until the theme has built once. */
  version?: number;
  errors: string[];
  warnings: string[];
}

/** Serves the page, and the theme's last good build. Both are in memory: no request ever names a path on disk. */
export class PlayServer {
  readonly #server = createServer((request, response) => this.#answer(request, response));
  readonly #files = new Map<string, { type: string; bytes: Uint8Array }>();
  readonly #listeners = new Set<ServerResponse>();
  #status: PlayStatus;
  #hosts: string[] = [];

  constructor(pageFolder: string, name: string, group?: string) {
    if (!existsSync(pageFolder)) throw new Error(`The page in "${pageFolder}" is missing. "npm run build" makes it`);
    for (const file of readdirSync(pageFolder)) {
      const entry = { type: `${TYPES[extname(file)]}; charset=utf-8`, bytes: readFileSync(join(pageFolder, file)) };
      this.#files.set(file === 'index.html' ? '/' : `/${file}`, entry);
    }
    this.#status = { name, group, errors: [], warnings: [] };
  }

  /** With port 0 it takes any free one. Gives the page's address. */
  async listen(port: number): Promise<string> {
    await once(this.#server.listen(port, LOOPBACK), 'listening').catch((cause: NodeJS.ErrnoException) => {
      const reason = cause.code === 'EADDRINUSE' ? 'it is in use' : cause.message;
      throw new Error(`Cannot listen on port ${port}: ${reason}. Choose another with --port`, { cause });
    });
    const taken = (this.#server.address() as AddressInfo).port;
    this.#hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${taken}`).host);
    return `http://${this.#hosts[0]}/`;
  }

  show({ bytes, errors, warnings }: Build): void {
    if (bytes) this.#files.set('/theme', { type: 'application/octet-stream', bytes });
    // This is the time and not a count, so that a page left open can tell a new server's build from the old one's.
    this.#status = { ...this.#status, errors, warnings, ...(bytes && { version: Date.now() }) };
    for (const listener of this.#listeners) this.#tell(listener);
  }

  close(): void {
    for (const listener of this.#listeners) listener.end();
    this.#listeners.clear();
    this.#server.close();
    this.#server.closeAllConnections();
  }

  #tell(listener: ServerResponse): void {
    listener.write(`data: ${JSON.stringify(this.#status)}\n\n`);
  }

  #answer({ method, url = '', headers }: IncomingMessage, response: ServerResponse): void {
    const start = (code: number, type = 'text/plain'): ServerResponse =>
      response.writeHead(code, { ...HEADERS, 'Content-Type': type });
    const path = url.split('?', 1)[0]!;
    const file = this.#files.get(path);
    // Another site can point a name of its own at this machine, and then read what is served under that name.
    if (!this.#hosts.includes(headers.host ?? '')) start(403).end(`This server answers only to ${this.#hosts[0]}.\n`);
    else if (method !== 'GET') start(405).end('Only GET is answered.\n');
    else if (file) start(200, file.type).end(file.bytes);
    else if (path !== '/events') start(404).end('Not found.\n');
    else {
      this.#listeners.add(start(200, 'text/event-stream'));
      response.on('close', () => this.#listeners.delete(response));
      this.#tell(response);
    }
  }
}
