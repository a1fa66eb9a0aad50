import { InputError } from "@jumpgrid/core";

type Apply = (from: Float64Array, to: Float64Array) => void;

/** Lets a kernel's routine take any arrays: those from outside its workspace pass through `values`. */
export function staged(values: Float64Array, apply: Apply): Apply {
  return (from, to) => {
    for (const { length } of [from, to]) {
      if (length !== values.length) throw new InputError(`the array must have ${values.length} values, not ${length}`);
    }
    const target = to.buffer === values.buffer ? to : values;
    if (from.buffer !== values.buffer) target.set(from);
    apply(from.buffer === values.buffer ? from : target, target);
    if (target !== to) to.set(target);
  };
}
