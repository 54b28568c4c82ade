// Puts the page together: dist/epure.html with the engine inside it, and dist/site with the engine beside it.
// Usage: bundle.ts FOLDER, where FOLDER holds what wasm-bindgen wrote.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { brotliCompressSync, constants } from "node:zlib";
import { build } from "esbuild";
import type { BuildOptions, Plugin } from "esbuild";

const MOST_BYTES = 16_000_000;

const web = resolve(import.meta.dirname, "..");
const project = resolve(web, "..");
const bindings = resolve(process.argv[2] ?? ".");

function read(...path: string[]): string {
  return readFileSync(join(project, ...path), "utf8");
}

function digest(content: string | Buffer, encoding: "base64" | "hex"): string {
  return createHash("sha256").update(content).digest(encoding);
}

/** The outputs by their extensions. */
async function bundle(entry: string, options: BuildOptions): Promise<(extension: string) => string> {
  const { outputFiles = [] } = await build({
    entryPoints: [join(web, "src", entry)],
    bundle: true,
    minify: true,
    format: "iife",
    target: ["chrome115", "firefox115", "safari16.4"],
    charset: "utf8",
    absWorkingDir: web,
    outdir: "unwritten",
    write: false,
    ...options,
  });
  return (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? "";
}

/** The licences of the program, of its fonts, and of the libraries in the page. */
function licences(): string {
  const { packages } = JSON.parse(read("web/package-lock.json")) as {
    packages: Record<string, { dev?: boolean }>;
  };
  const libraries = Object.keys(packages).filter((folder) => folder && !packages[folder]?.dev);
  const files = [".", "fonts", ...libraries.map((folder) => `web/${folder}`)].flatMap((folder) =>
    readdirSync(join(project, folder))
      .filter((name) => /licen[cs]e/i.test(name))
      .map((name) => join(folder, name)),
  );
  return files.map((file) => `== ${file.replace("web/node_modules/", "")} ==\n\n${read(file)}`).join("\n\n");
}

/** The module `bundled` of src/modules.d.ts. */
function bundled(sources: { workerSource: string; unpackerSource: string }): Plugin {
  const names = readdirSync(join(project, "examples")).filter((name) => name.endsWith(".yaml"));
  const contents = JSON.stringify({
    ...sources,
    examples: names.toSorted().map((name) => ({ name, text: read("examples", name) })),
    messages: Object.fromEntries(["uk", "ru", "en"].map((code) => [code, read("locales", code, "page.ftl")])),
    licences: licences(),
  });
  return {
    name: "bundled",
    setup(plugin) {
      plugin.onResolve({ filter: /^bundled$/ }, ({ path }) => ({ path, namespace: "bundled" }));
      plugin.onLoad({ filter: /./, namespace: "bundled" }, () => ({ contents, loader: "json" }));
    },
  };
}

// Bindings to WebAssembly ask for their own address only when they are given no module.
const define = { "import.meta.url": '""' };
const worker = await bundle("engine/worker.ts", {
  define,
  alias: { "engine-bindings": join(bindings, "epure.js") },
});
const unpacker = await bundle("engine/unpacker.ts", {
  define,
  alias: { "decoder-bytes": "brotli-dec-wasm/web/bg.wasm" },
  loader: { ".wasm": "binary" },
});
const page = await bundle("main.tsx", {
  plugins: [bundled({ workerSource: worker(".js"), unpackerSource: unpacker(".js") })],
});
const script = page(".js").replaceAll("<!--", "\\x3c!--");

/** The policy lets the page run its own script and nothing else, and reach nothing but `connect`. */
function html(engine: string, connect: string): string {
  const parts: Record<string, string> = {
    policy: [
      "default-src 'none'",
      `script-src 'sha256-${digest(script, "base64")}' 'wasm-unsafe-eval'`,
      "worker-src blob:",
      "style-src 'unsafe-inline'",
      "img-src data:",
      `connect-src ${connect}`,
      "base-uri 'none'",
      "form-action 'none'",
    ].join("; "),
    style: `<style>${page(".css")}</style>`,
    script: `<script>${script}</script>`,
    engine,
  };
  return read("web/src/page.html").replace(/\{\{(\w+)\}\}/g, (_, name: string) => parts[name] ?? "");
}

// A higher quality would take minutes.
const params = { [constants.BROTLI_PARAM_QUALITY]: 7, [constants.BROTLI_PARAM_LGWIN]: 24 };
const engine = brotliCompressSync(readFileSync(join(bindings, "epure_bg.wasm")), { params });
const lone = html(`<script id="engine" type="text/plain">${engine.toString("base64")}</script>`, "'none'");
// Not `.br`, which some servers would unpack on the way. A new name for new code lets it be cached for good.
const engineName = `engine-${digest(engine, "hex").slice(0, 12)}.bin`;
const dist = join(web, "dist");
rmSync(dist, { recursive: true, force: true });
mkdirSync(join(dist, "site"), { recursive: true });
writeFileSync(join(dist, "epure.html"), lone);
writeFileSync(join(dist, "site", "epure.html"), lone);
writeFileSync(join(dist, "site", engineName), engine);
writeFileSync(
  join(dist, "site", "index.html"),
  html(
    `<div id="engine" data-address="${engineName}" data-size="${String(engine.length)}" hidden></div>`,
    "'self'",
  ),
);

const size = Buffer.byteLength(lone);
console.log(`web/dist/epure.html: ${(size / 1e6).toFixed(1)} MB`);
if (size > MOST_BYTES) throw new Error(`the page is larger than ${String(MOST_BYTES)} bytes`);
