import { VectorSpace } from '../core/index.js';

/**
 * One WebAssembly memory, in which kernels work in place. It never grows, so its arrays stay valid, and the garbage
 * collector frees it. Pages that are never written cost address space only, so a generous size is cheap.
 */
declare class Workspace implements VectorSpace {
    #private;
    /** The threads that share the kernels' work, the caller's included. It is 1 where memory cannot be shared. */
    readonly threads: number;
    /** @param bytes room for all the arrays; at most 4 GiB are granted */
    constructor(bytes: number, threads?: number);
    vector(size: number): Float64Array;
    dot(x: Float64Array, y: Float64Array): number;
    combine(a: number, x: Float64Array, b: number, y: Float64Array): void;
    /** Sets z = x·y, entry by entry. */
    multiply(x: Float64Array, y: Float64Array, z: Float64Array): void;
}

export { Workspace };
