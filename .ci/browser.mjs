// Headless Chromium and a file server on the loopback interface, for checks of what a browser shows.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';
import { chromium } from 'playwright-core';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.xml': 'text/xml' };

/** Serves a folder, with range requests. Resolves to its address and a function that stops the server. */
export async function serve(folder) {
  const server = createServer((request, response) => {
    const file = join(folder, normalize(decodeURIComponent(request.url.split('?')[0])));
    if (!existsSync(file) || !statSync(file).isFile()) {
      response.writeHead(404).end();
      return;
    }
    const content = readFileSync(file);
    const range = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '');
    const from = range ? Number(range[1]) : 0;
    const body = content.subarray(from, range?.[2] ? Number(range[2]) + 1 : undefined);
    response.setHeader('Content-Type', TYPES[extname(file)] ?? 'application/octet-stream');
    response.setHeader('Content-Length', body.length);
    if (range) {
      response.setHeader('Content-Range', `bytes ${from}-${from + body.length - 1}/${content.length}`);
    }
    response.writeHead(range ? 206 : 200).end(body);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return { origin: `http://127.0.0.1:${server.address().port}`, stop: () => server.close() };
}

/**
 * Opens an http: or file: address and calls use(page, {problems, requests}). Problems are console errors and warnings,
 * exceptions, dialogs, and requests to anywhere but the page's own server, which are also blocked.
 */
export async function withPage(url, use) {
  const browser = await chromium.launch({
    executablePath: '/usr/bin/chromium',
    // Chromium's sandbox refuses to start as root.
    chromiumSandbox: process.getuid() !== 0,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1200, height: 900 } });
    const problems = [];
    const requests = [];
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()));
    page.on('pageerror', (error) => problems.push(String(error)));
    page.on('dialog', (dialog) => {
      problems.push(`dialog: ${dialog.message()}`);
      return dialog.dismiss();
    });
    await page.route('**/*', (route) => {
      const target = route.request().url();
      requests.push(target);
      if (target === url || target.startsWith(`${new URL(url).origin}/`)) {
        return route.continue();
      }
      problems.push(`outside request: ${target}`);
      return route.abort();
    });
    await page.goto(url);
    return await use(page, { problems, requests });
  } finally {
    await browser.close();
  }
}
