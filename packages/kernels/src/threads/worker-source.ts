/** Words of the control array. `FINISHED + slot` holds the number of the slot's last finished task, plus 1. */
export const [SUBMITTED, CLAIMED, WORKERS, FAILURE_LENGTH, FINISHED] = [0, 16, 32, 33, 48];
export const SLOTS = 256;
/** A task is the address and length of a module's bytes, the index of one of its exports, and the arguments. */
export const TASK_LENGTH = 16;
/** Waking a sleeping thread takes about as long as this many looks at the queue. */
export const SPINS = 20_000;
const IDLE_MILLISECONDS = 1000;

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
  const run = ([address, length, index, ...values]) => {
    if (!modules.has(address)) {
      const module = new WebAssembly.Module(new Uint8Array(memory.buffer, address, length).slice());
      modules.set(address, Object.values(new WebAssembly.Instance(module, { env: { memory } }).exports));
    }
    modules.get(address)[index](...values);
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
      run(tasks.subarray(${TASK_LENGTH} * slot, ${TASK_LENGTH} * (slot + 1)));
    } catch (error) {
      const codes = Array.from(String(error).slice(0, failure.length), (letter) => letter.charCodeAt(0));
      if (Atomics.compareExchange(control, ${FAILURE_LENGTH}, 0, codes.length) === 0) failure.set(codes);
    }
    Atomics.store(control, ${FINISHED} + slot, next + 1);
    Atomics.notify(control, ${FINISHED} + slot);
    spins = 0;
  }
}`;
