/** Words of the control array. `FINISHED + slot` holds the number of the slot's last finished task, plus 1. */
export const [SUBMITTED, CLAIMED, WORKERS, FAILURE_LENGTH, FINISHED] = [0, 16, 32, 33, 48];
export const SLOTS = 128;
/** A call is the address and length of a module's bytes, the index of one of its exports, and the arguments. */
export const CALL_LENGTH = 16;
/** A task is the place at which its calls end, and then the calls. */
export const TASK_LENGTH = 1 + 2048 * CALL_LENGTH;
/** Waking a sleeping thread takes about as long as this many looks at the queue. */
export const SPINS = 20_000;
const IDLE_MILLISECONDS = 1000;
const ARGUMENTS = Array.from({ length: CALL_LENGTH - 3 }, (_, k) => `tasks[at + ${3 + k}]`).join();

/** What a worker shares with its owner. */
export interface SharedQueue {
  readonly memory: WebAssembly.Memory;
  readonly control: Int32Array;
  readonly tasks: Float64Array;
  /** The character codes of the first failure's message. */
  readonly failure: Uint16Array;
}

/**
 * A function that serves a `SharedQueue` until it has been idle for a second. It is text, so that no bundler needs to
 * know of the worker, or can rewrite it.
 */
export const SERVE = `({ memory, control, tasks, failure }) => {
  const modules = new Map();
  const run = (start) => {
    for (let at = start + 1; at < tasks[start]; at += ${CALL_LENGTH}) {
      if (!modules.has(tasks[at])) {
        const module = new WebAssembly.Module(new Uint8Array(memory.buffer, tasks[at], tasks[at + 1]).slice());
        modules.set(tasks[at], Object.values(new WebAssembly.Instance(module, { env: { memory } }).exports));
      }
      modules.get(tasks[at])[tasks[at + 2]](${ARGUMENTS});
    }
  };
  for (let spins = 0; ; spins++) {
    const next = Atomics.load(control, ${CLAIMED});
    if (next === Atomics.load(control, ${SUBMITTED})) {
      if (spins < ${SPINS} || Atomics.wait(control, ${SUBMITTED}, next, ${IDLE_MILLISECONDS}) !== "timed-out") continue;
      return void Atomics.sub(control, ${WORKERS}, 1);
    }
    if (Atomics.compareExchange(control, ${CLAIMED}, next, next + 1) !== next) continue;
    const slot = next % ${SLOTS};
    try {
      run(${TASK_LENGTH} * slot);
    } catch (error) {
      const codes = Array.from(String(error).slice(0, failure.length), (letter) => letter.charCodeAt(0));
      if (Atomics.compareExchange(control, ${FAILURE_LENGTH}, 0, codes.length) === 0) failure.set(codes);
    }
    Atomics.store(control, ${FINISHED} + slot, next + 1);
    Atomics.notify(control, ${FINISHED} + slot);
    spins = 0;
  }
}`;
