import { proxy } from "comlink";
import type { Progress } from "jumpgrid";
import { shallowReactive } from "vue";
import type { Fault, Outcome } from "./api.js";
import type { Thread } from "./thread.js";

export interface Job<T> {
  /** Present while the job runs. */
  progress?: Progress;
  value?: T;
  fault?: Fault;
  cancelled: boolean;
  start(work: (listener: (progress: Progress) => void) => Promise<Outcome<T> | undefined>): Promise<void>;
  cancel(): void;
}

/** The reactive state of long work on a thread. Starting again cancels what is still running. */
export function useJob<T>(thread: Thread): Job<T> {
  let current: symbol | undefined;
  const job: Job<T> = shallowReactive({
    cancelled: false,
    async start(work) {
      job.cancel();
      const run = (current = Symbol());
      Object.assign(job, {
        progress: { stage: "starting", fraction: 0 },
        value: undefined,
        fault: undefined,
        cancelled: false,
      });
      // Reports come by a channel of their own, so one may arrive after the outcome.
      const outcome = await work(proxy((progress) => void (current === run && (job.progress = progress))));
      if (current !== run) return;
      current = undefined;
      Object.assign(job, { progress: undefined }, outcome);
    },
    cancel() {
      if (!current) return;
      current = undefined;
      thread.stop();
      Object.assign(job, { progress: undefined, cancelled: true });
    },
  });
  return job;
}
