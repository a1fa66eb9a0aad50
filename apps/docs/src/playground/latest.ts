import { type ShallowRef, shallowRef, watch } from "vue";

/** The answer for the newest input. One question is out at a time, so that dragging a slider builds no queue. */
export function useLatest<Input, T>(
  input: () => Input,
  answer: (input: Input) => Promise<T>,
): ShallowRef<T | undefined> {
  const latest = shallowRef<T>();
  let next: { input: Input } | undefined;
  let busy = false;
  async function ask(newest: Input): Promise<void> {
    next = { input: newest };
    if (busy) return;
    busy = true;
    try {
      while (next) {
        const question = next.input;
        next = undefined;
        latest.value = await answer(question);
      }
    } finally {
      busy = false;
    }
  }
  watch(input, ask, { immediate: true });
  return latest;
}
