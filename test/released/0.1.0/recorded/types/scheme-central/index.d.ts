import { Method } from '../core/index.js';

/** Central differences for constant coefficients on a box, solved directly by transforms. */
declare const central: Method;

export { central };
