// Getting the engine's code: from the page itself, or from the site beside it.

import { signal } from "@preact/signals";
import { unpackerSource } from "bundled";

/** The share of the engine that has arrived. */
export const arrived = signal(0);

function decoded(base64: string): Uint8Array<ArrayBuffer> {
  const native = Uint8Array as { fromBase64?: (text: string) => Uint8Array<ArrayBuffer> };
  if (native.fromBase64) return native.fromBase64(base64);
  const letters = atob(base64);
  const bytes = new Uint8Array(letters.length);
  for (let place = 0; place < letters.length; place++) bytes[place] = letters.charCodeAt(place);
  return bytes;
}

async function downloaded(address: string, size: number): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(address);
  if (!response.ok || !response.body) throw new Error(`${address}: ${String(response.status)}`);
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      arrived.value += chunk.length / size;
      stream.enqueue(chunk);
    },
  });
  return new Uint8Array(await new Response(response.body.pipeThrough(counter)).arrayBuffer());
}

async function packed(): Promise<Uint8Array<ArrayBuffer>> {
  // The engine stands last in the file, so that the first screen does not wait for it.
  if (document.readyState === "loading") {
    await new Promise((parsed) => {
      document.addEventListener("DOMContentLoaded", parsed);
    });
  }
  const holder = document.getElementById("engine");
  if (!holder) throw new Error("the file is cut short");
  const { address, size } = holder.dataset;
  if (address) return downloaded(address, Number(size));
  const bytes = decoded(holder.textContent);
  holder.remove();
  return bytes;
}

/** A page that is opened from disk may not start a worker from a file. */
export function scriptAddress(source: string): string {
  return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
}

async function compiled(): Promise<WebAssembly.Module> {
  const unpacker = new Worker(scriptAddress(unpackerSource));
  const bytes = await packed();
  const unpacked = await new Promise<WebAssembly.Module | string>((resolve) => {
    unpacker.onmessage = ({ data }: MessageEvent<WebAssembly.Module | string>) => resolve(data);
    unpacker.onerror = ({ message }) => resolve(message);
    unpacker.postMessage(bytes, [bytes.buffer]);
  });
  unpacker.terminate();
  if (typeof unpacked === "string") throw new Error(unpacked);
  return unpacked;
}

/** Compiled once; each worker makes its own instance of it. */
export const engineModule = compiled();
