// The worker: one instance of the engine, answering requests in their order.

import start, { Engine } from "engine-bindings";
import type { BinaryFile, FromWorker, ToWorker } from "./protocol";

let started: Promise<Engine> | undefined;

function takeFiles(engine: Engine): BinaryFile[] {
  const files = [];
  for (let name = engine.next_file(); name !== undefined; name = engine.next_file()) {
    files.push({ name, bytes: engine.take_file() });
  }
  return files;
}

async function answer(request: string, bytes: Uint8Array): Promise<FromWorker> {
  try {
    const engine = await started;
    if (!engine) return { crash: true };
    return { reply: engine.ask(request, bytes), files: takeFiles(engine) };
  } catch (error) {
    console.error(error);
    return { crash: true };
  }
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if ("module" in data) {
    started = start({ module_or_path: data.module }).then(() => new Engine());
  } else {
    void answer(data.request, data.bytes).then((message) => postMessage(message));
  }
});
