import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import sirv from "sirv";
import { afterAll, expect, onTestFinished } from "vitest";

export interface Hosting {
  /** The path at which the folder is served. Default "/". */
  readonly base?: string;
  /** Send the headers that make a page cross-origin isolated, and so give it SharedArrayBuffer. */
  readonly isolated?: boolean;
}

/** Call at the top of a test file. In a test, the result serves a folder as a static host would, and opens a page of it. */
export function useChromium(): (
  folder: string,
  path: string,
  options?: Hosting & BrowserContextOptions,
) => Promise<Page> {
  let launched: Promise<Browser> | undefined;
  afterAll(async () => (await launched)?.close());

  return async (folder, path, { base = "/", isolated = false, ...options } = {}) => {
    const origin = await serve(folder, base, isolated);
    const browser = await (launched ??= chromium.launch({
      executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
      args: ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    }));
    const context = await browser.newContext(options);
    context.setDefaultTimeout(60_000);
    // Any error in a page fails the test, and so does a request that leaves the server.
    const faults: string[] = [];
    context.on("weberror", (failure) => faults.push(String(failure.error())));
    context.on(
      "console",
      (message) => message.type() === "error" && faults.push(`${message.text()} ${message.location().url}`),
    );
    context.on(
      "request",
      (request) => /^http/.test(request.url()) && !request.url().startsWith(origin) && faults.push(request.url()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(origin + base + path);
    return page;
  };
}

async function serve(folder: string, base: string, isolated: boolean): Promise<string> {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(base)) return void response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    if (isolated) {
      response.setHeader("Cross-Origin-Opener-Policy", "same-origin");
      response.setHeader("Cross-Origin-Embedder-Policy", "require-corp");
    }
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
