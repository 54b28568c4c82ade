// The page's end of a worker. The task is kept outside it, so one that hangs or crashes is just replaced.

import { workerSource } from "bundled";
import { language, t } from "../state/language";
import { engineModule, scriptAddress } from "./module";
import type { Fault, FromWorker, Reply, Requests, ToWorker } from "./protocol";

const workerAddress = scriptAddress(workerSource);

/** Enough for a long report on a slow phone. */
const USUAL_SECONDS = 90;
/** A user's template is a program, and may never end. */
const TEMPLATE_SECONDS = 12;

export function pageFault(message: string): Fault {
  return { isWarning: false, message, hint: null, address: null, span: null, path: null };
}

export interface Options {
  bytes?: Uint8Array;
  hasOwnTemplate?: boolean;
}

export class Client {
  private worker: Worker | undefined;
  private last: Promise<unknown> = Promise.resolve();
  private abandon: (() => void) | undefined;

  /** Requests are served in their order. Whatever goes wrong comes back as a fault. */
  ask<Name extends keyof Requests>(
    name: Name,
    details: Requests[Name][0],
    options: Options = {},
  ): Promise<Reply<Requests[Name][1]>> {
    const request = JSON.stringify({ language: language.peek(), request: { name, details } });
    const reply = this.last.then(() => this.exchange<Requests[Name][1]>(request, options));
    this.last = reply;
    return reply;
  }

  /** Ends what the worker is doing. The next request starts another. */
  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.abandon?.();
  }

  private async started(): Promise<Worker> {
    const module = await engineModule;
    if (!this.worker) {
      this.worker = new Worker(workerAddress);
      this.worker.postMessage({ module } satisfies ToWorker);
    }
    return this.worker;
  }

  private async exchange<Value>(request: string, options: Options): Promise<Reply<Value>> {
    const failed = (...faults: Fault[]): Reply<Value> => ({ value: null, faults, files: [] });
    let worker: Worker;
    try {
      worker = await this.started();
    } catch (error) {
      return failed(pageFault(t("engine-absent", { reason: String(error) })));
    }
    return new Promise((resolve) => {
      const finish = (reply: Reply<Value>) => {
        clearTimeout(timer);
        this.abandon = undefined;
        resolve(reply);
      };
      const replace = (cause: "engine-crashed" | "engine-endless") => {
        finish(failed(pageFault(t(cause, { template: options.hasOwnTemplate ? "own" : "none", seconds }))));
        this.stop();
      };
      const seconds = options.hasOwnTemplate ? TEMPLATE_SECONDS : USUAL_SECONDS;
      const timer = setTimeout(replace, seconds * 1000, "engine-endless");
      this.abandon = () => finish(failed());
      worker.onerror = () => replace("engine-crashed");
      worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        if ("crash" in data) replace("engine-crashed");
        else finish({ ...(JSON.parse(data.reply) as Reply<Value>), files: data.files });
      };
      worker.postMessage({ request, bytes: options.bytes ?? new Uint8Array() } satisfies ToWorker);
    });
  }
}

/** Solves and draws on every keystroke. */
export const solver = new Client();
/** Sets pages, which takes longer and so must not hold up the drawing. */
export const printer = new Client();

/** Makes a job run one at a time: of the calls that come while it runs, only the last is served. */
export function latestOnly<Input>(job: (input: Input) => Promise<void>): (input: Input) => void {
  let waiting: { input: Input } | undefined;
  let isRunning = false;
  const serve = async () => {
    isRunning = true;
    while (waiting) {
      const { input } = waiting;
      waiting = undefined;
      await job(input);
    }
    isRunning = false;
  };
  return (input) => {
    waiting = { input };
    if (!isRunning) void serve();
  };
}
