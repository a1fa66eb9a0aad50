/** Sets `out` to A·v + S⁽ⁱ⁾ for a stage i from 0 to 3. It may first write that stage's Dirichlet values into v. */
export type StageRate = (stage: number, v: Float64Array, out: Float64Array) => void;

/** The weights of U⁽¹⁾ … U⁽⁴⁾. That of U⁽⁰⁾, 3/8, makes their sum 1. */
const WEIGHTS = [1 / 3, 1 / 4, 0, 1 / 24];

/**
 * One step of (48): four Euler stages, and their weighted mean. It sums the stages' changes from U⁽⁰⁾, so that the
 * rounding of the weights does not build up over many steps.
 */
export function sspRk4(size: number, dt: number, rate: StageRate): (u: Float64Array) => void {
  const [stage, slope, change, mean] = [0, 1, 2, 3].map(() => new Float64Array(size));
  return (u) => {
    stage.set(u);
    for (let index = 0; index < WEIGHTS.length; index++) {
      const weight = WEIGHTS[index];
      rate(index, stage, slope);
      for (let i = 0; i < size; i++) {
        const sum = change[i] + dt * slope[i];
        change[i] = sum;
        mean[i] += weight * sum;
        stage[i] = u[i] + sum;
      }
    }
    for (let i = 0; i < size; i++) {
      u[i] += mean[i];
      change[i] = mean[i] = 0;
    }
  };
}
