import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** A path in the repository. */
export const inRepository = (...steps: string[]): string =>
  join(fileURLToPath(new URL("../../../..", import.meta.url)), ...steps);
