// What scripts/bundle.ts puts into the page. Declared here, so that types are checked with nothing built.

declare module "engine-bindings" {
  export default function start(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  export class Engine {
    ask(request: string, bytes: Uint8Array): string;
    next_file(): string | undefined;
    take_file(): Uint8Array<ArrayBuffer>;
  }
}

declare module "bundled" {
  export const workerSource: string;
  export const unpackerSource: string;
  export const examples: { name: string; text: string }[];
  export const messages: Record<"uk" | "ru" | "en", string>;
  export const licences: string;
}

declare module "decoder-bytes" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

declare module "*.css";
