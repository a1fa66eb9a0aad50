import { type Remote, wrap } from "comlink";
import { onScopeDispose } from "vue";
import type { Outcome } from "./api.js";
import type { tasks } from "./worker/tasks.js";

type Tasks = Remote<typeof tasks>;

export interface Thread {
  /** Resolves to nothing if the thread is stopped first. */
  run<T>(task: (tasks: Tasks) => Promise<Outcome<T>>): Promise<Outcome<T> | undefined>;
  /** Ends the worker, so that even a loop that never yields is cancelled at once. */
  stop(): void;
}

/** A worker that starts when it is first needed, and ends with the component that asked for it. */
export function useThread(): Thread {
  let worker: Worker | undefined;
  let remote: Tasks;
  const waiting = new Set<(outcome?: Outcome<never>) => void>();

  function end(outcome?: Outcome<never>): void {
    worker?.terminate();
    worker = undefined;
    for (const resolve of waiting) resolve(outcome);
    waiting.clear();
  }

  onScopeDispose(() => end());
  return {
    run(task) {
      if (!worker) {
        worker = new Worker(new URL("./worker/main.ts", import.meta.url), { type: "module" });
        worker.onerror = ({ message }) => end({ fault: { message: message ?? "the solver could not be loaded" } });
        remote = wrap(worker);
      }
      return new Promise((resolve, reject) => {
        waiting.add(resolve);
        task(remote)
          .then(resolve, reject)
          .finally(() => waiting.delete(resolve));
      });
    },
    stop: () => end(),
  };
}
