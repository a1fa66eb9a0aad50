import { startWorker } from "./start-worker.js";
import {
  CALL_LENGTH,
  CLAIMED,
  FAILURE_LENGTH,
  FINISHED,
  type SharedQueue,
  SLOTS,
  SPINS,
  SUBMITTED,
  TASK_LENGTH,
  WORKERS,
} from "./worker-source.js";

export type Kernel = (...values: number[]) => unknown;

/** Where a worker finds a kernel: the address and length of its module's bytes, and its index among the exports. */
export type KernelPlace = readonly [address: number, length: number, index: number];

const MESSAGE_LENGTH = 256;

/**
 * Tasks that wait for a thread, each a series of kernel calls. Workers start when there is work and end when there has been none for a while.
 * The owner runs tasks too while it waits, so it never depends on a worker that is still starting.
 */
export class TaskQueue {
  readonly #shared: SharedQueue;
  readonly #workers: number;
  /** The owner's way to make the calls in each slot. */
  readonly #calls: (readonly [Kernel, readonly number[]])[][] = [];
  /** Those of the task that is being written. */
  #open: (readonly [Kernel, readonly number[]])[] = [];
  #submitted = 0;
  #failure?: unknown;

  constructor(memory: WebAssembly.Memory, threads: number) {
    this.#workers = threads - 1;
    this.#shared = {
      memory,
      control: new Int32Array(new SharedArrayBuffer(4 * (FINISHED + SLOTS))),
      tasks: new Float64Array(new SharedArrayBuffer(8 * TASK_LENGTH * SLOTS)),
      failure: new Uint16Array(new SharedArrayBuffer(2 * MESSAGE_LENGTH)),
    };
  }

  /** Adds a call to the task that is being written. */
  record(kernel: Kernel, place: KernelPlace, values: readonly number[]): void {
    if (1 + (this.#open.length + 1) * CALL_LENGTH > TASK_LENGTH) this.wait(this.submit());
    if (this.#open.length === 0 && this.#submitted >= SLOTS) this.wait(this.#submitted - SLOTS);
    const { tasks } = this.#shared;
    const start = TASK_LENGTH * (this.#submitted % SLOTS);
    const at = start + 1 + CALL_LENGTH * this.#open.length;
    for (let k = 0; k < place.length; k++) tasks[at + k] = place[k];
    for (let k = 0; k < values.length; k++) tasks[at + place.length + k] = values[k];
    tasks[start] = at + CALL_LENGTH;
    this.#open.push([kernel, values]);
  }

  /** Hands over the task that has been written, and returns its number: −1 if it is empty. */
  submit(): number {
    if (this.#open.length === 0) return -1;
    const { control } = this.#shared;
    const task = this.#submitted++;
    this.#calls[task % SLOTS] = this.#open;
    this.#open = [];
    Atomics.store(control, SUBMITTED, this.#submitted);
    Atomics.notify(control, SUBMITTED, 1);
    while (Atomics.load(control, WORKERS) < this.#workers) {
      Atomics.add(control, WORKERS, 1);
      startWorker(this.#shared, (message) => (this.#failure ??= workerFailure(message)));
    }
    return task;
  }

  /** Returns when a task is done. Once any task or worker has failed, it throws. */
  wait(task: number): void {
    const { control, failure } = this.#shared;
    const flag = FINISHED + (task % SLOTS);
    for (let spins = 0, seen; (seen = Atomics.load(control, flag)) <= task; spins++) {
      // A page's main thread may not sleep.
      if (!this.#runNext() && spins > SPINS && typeof document === "undefined") Atomics.wait(control, flag, seen);
    }
    const length = Atomics.load(control, FAILURE_LENGTH);
    if (length > 0) this.#failure ??= workerFailure(String.fromCharCode(...failure.subarray(0, length)));
    if (this.#failure) throw this.#failure;
  }

  #runNext(): boolean {
    const { control } = this.#shared;
    const next = Atomics.load(control, CLAIMED);
    if (next === this.#submitted) return false;
    if (Atomics.compareExchange(control, CLAIMED, next, next + 1) !== next) return true;
    try {
      for (const [kernel, values] of this.#calls[next % SLOTS]) kernel(...values);
    } catch (error) {
      this.#failure ??= error;
    }
    Atomics.store(control, FINISHED + (next % SLOTS), next + 1);
    return true;
  }
}

function workerFailure(message: string): Error {
  return new Error(`a worker thread failed: ${message}`);
}
