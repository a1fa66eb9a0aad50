import type { Conditions } from "./conditions.js";

/** A linear function of the far side's jet, written as onJet·jet_own + onData·data. */
export interface Carried {
  readonly onJet: Float64Array;
  readonly onData: Float64Array;
}

/**
 * The interface relations jet_far = T·jet_own + t, with T = M_far⁻¹·M_own and t = ±M_far⁻¹·data. They are applied by
 * substitution, which needs no pivots and so no scale of length or diffusion.
 */
export class InterfaceRelation {
  private readonly own: Conditions;
  private readonly far: Conditions;
  private readonly sign: number;

  constructor(inside: Conditions, outside: Conditions, ownSide: "inside" | "outside") {
    this.own = ownSide === "inside" ? inside : outside;
    this.far = ownSide === "inside" ? outside : inside;
    this.sign = ownSide === "inside" ? 1 : -1;
  }

  /** p·jet_far for a row p, such as a node's monomials. A row cut off after the first derivatives stays so. */
  carry(row: ArrayLike<number>): Carried {
    const { own, far, sign } = this;
    const onData = Float64Array.from(row);
    const onJet = new Float64Array(row.length);
    for (let i = row.length - 1; i >= 0; i--) {
      const weight = onData[i] / far[i][i];
      for (let j = 0; j < i; j++) onData[j] -= weight * far[i][j];
      for (let j = 0; j <= i; j++) onJet[j] += weight * own[i][j];
      onData[i] = sign * weight;
    }
    return { onJet, onData };
  }
}
