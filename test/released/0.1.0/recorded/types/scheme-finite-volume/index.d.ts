import { Method } from '../core/index.js';

/**
 * Balances the fluxes along the grid edges at each node:
 *
 *     Σⱼ cᵢⱼ (uᵢ − uⱼ) + reactionᵢ·uᵢ = sourceᵢ + jump terms,    cᵢⱼ = 1/(h ∫ dx/β).
 *
 * With real scalar diffusion and no negative reaction this is an M-matrix, however poorly the grid resolves the shapes
 * or the flow. The error is of second order on a box, and of first order with an interface or a curved boundary.
 */
declare const finiteVolume: Method;

export { finiteVolume };
