// The built page and the browser, for the tests and the benchmark.

import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

export const project = resolve(import.meta.dirname, "../..");
export const pageAddress = pathToFileURL(join(project, "web/dist/epure.html")).href;

/** With no CHROMIUM, Playwright's own. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM || undefined,
  args: ["--disable-quic", "--disable-background-networking"],
};

export function example(name: string): string {
  return readFileSync(join(project, "examples", `${name}.yaml`), "utf8");
}

export function linkTo(task: string): string {
  return `${pageAddress}#task=${Buffer.from(task).toString("base64url")}`;
}
