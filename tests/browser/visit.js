// One browser for the tests of a file, and a web host that has nothing but files.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after, before } from "node:test";
import { chromium } from "playwright-core";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const PATIENCE_MS = 90_000;

let browser;
before(async () => {
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
});
after(() => browser.close());

/** Serves the folder STATIC_FILES, without the file that is `missing`, and gives its address. */
export async function hostFiles(t, missing) {
  const host = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const file = path !== missing && (await readFile(join(process.env.STATIC_FILES, path)).catch(() => null));
    response.writeHead(file ? 200 : 404, { "content-type": TYPES[extname(path)] ?? "text/plain" }).end(file || "");
  });
  t.after(() => host.close());
  await once(host.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${host.address().port}/`;
}

/** Runs `steps` on a page. Script errors, policy violations and foreign requests fail. */
export async function visit(t, address, options, steps) {
  const page = await browser.newPage({ locale: "en-GB", ...options });
  page.setDefaultTimeout(PATIENCE_MS);
  t.after(() => page.close());
  const faults = [];
  const folder = new URL(".", address).href;
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
  page.on("request", (request) => request.url().startsWith(folder) || faults.push(request.url()));
  await page.goto(address);
  await steps(page);
  assert.deepEqual(faults, []);
}
