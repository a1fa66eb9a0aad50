import type { ComplexSpec } from "./api.js";
import type { Context } from "./formulas.js";
import type { Site } from "./site.js";

/** A real part, which carries the imaginary part if there is one. */
interface RealPart<T> {
  readonly imaginary?: T;
}

export interface Product<T> {
  readonly sign: number;
  readonly factors: readonly T[];
}

/** Multiplies out a sum of complex products, into two sums of products whose factors count as real. */
export function separate<T extends RealPart<T>>(sum: readonly Product<T>[]): [Product<T>[], Product<T>[]] {
  const parts: [Product<T>[], Product<T>[]] = [[], []];
  for (const { sign, factors } of sum) {
    const choose = (chosen: T[], powerOfI: number): void => {
      const next = factors[chosen.length];
      if (next) {
        choose([...chosen, next], powerOfI);
        if (next.imaginary) choose([...chosen, next.imaginary], powerOfI + 1);
      } else {
        parts[powerOfI & 1].push({ sign: powerOfI & 2 ? -sign : sign, factors: chosen });
      }
    };
    choose([], 0);
  }
  return parts;
}

/** Compiles a datum that may be given as `{ real, imaginary }`. */
export function compileParts<Spec, T extends RealPart<T>>(
  spec: ComplexSpec<Spec>,
  site: Site,
  context: Context,
  compile: (part: Spec, site: Site, context: Context) => T,
): T {
  if (typeof spec !== "object") return compile(spec, site, context);
  if (!context.complex) throw site.error(`has an imaginary part, which needs "complex: true"`);
  const pair = spec as { real: Spec; imaginary: Spec };
  const part = (key: keyof typeof pair): T => compile(pair[key], site.child(key), { ...context, complex: false });
  return { ...part("real"), imaginary: pair.imaginary === 0 ? undefined : part("imaginary") };
}
