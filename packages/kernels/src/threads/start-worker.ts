import { SERVE, type SharedQueue } from "./worker-source.js";

/** Asked for at run time, so that a bundle for the browser has no import to resolve. */
function nodeThreads(): typeof import("node:worker_threads") | undefined {
  return globalThis.process?.getBuiltinModule?.("node:worker_threads");
}

/** Whether threads can share memory here: in Node from 20.16, and in a page that is cross-origin isolated. */
export function supportsThreads(): boolean {
  return nodeThreads() !== undefined || (globalThis.crossOriginIsolated === true && typeof Worker === "function");
}

export function coreCount(): number {
  const node = globalThis.process?.getBuiltinModule?.("node:os");
  return node?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1;
}

/** Starts a worker that never keeps the process alive. */
export function startWorker(queue: SharedQueue, onError: (message: string) => void): void {
  const node = nodeThreads();
  if (node) {
    const source = `(${SERVE})(process.getBuiltinModule("node:worker_threads").workerData)`;
    const worker = new node.Worker(source, { eval: true, workerData: queue, execArgv: [] });
    return worker.on("error", (error) => onError(String(error))).unref();
  }
  const source = `onmessage = ({ data }) => { (${SERVE})(data); close(); };`;
  const url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const worker = new Worker(url);
  URL.revokeObjectURL(url);
  worker.onerror = ({ message }) => onError(message ?? "the page does not allow workers from blob: addresses");
  worker.postMessage(queue);
}
