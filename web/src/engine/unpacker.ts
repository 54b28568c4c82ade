// A worker that unpacks and compiles the engine. Brotli keeps the page within its size, where gzip does not.

import start, { decompress } from "brotli-dec-wasm/web";
import decoder from "decoder-bytes";

async function compiled(packed: Uint8Array): Promise<WebAssembly.Module> {
  await start({ module_or_path: decoder });
  return WebAssembly.compile(decompress(packed) as Uint8Array<ArrayBuffer>);
}

addEventListener("message", ({ data }: MessageEvent<Uint8Array>) => {
  void compiled(data)
    .catch(String)
    .then((moduleOrFault) => postMessage(moduleOrFault));
});
