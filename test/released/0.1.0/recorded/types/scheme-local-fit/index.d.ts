import { Method } from '../core/index.js';

/** Central differences away from interfaces, and least-squares polynomial fits beside them. */
declare const localFit: Method;

export { localFit };
