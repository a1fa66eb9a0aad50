import type { Method } from "@jumpgrid/core";
import * as amib from "@jumpgrid/scheme-amib";
import * as central from "@jumpgrid/scheme-central";
import * as compact from "@jumpgrid/scheme-compact";
import { finiteVolume } from "@jumpgrid/scheme-finite-volume";
import * as ghost from "@jumpgrid/scheme-ghost-point";
import * as iim from "@jumpgrid/scheme-iim";
import { localFit } from "@jumpgrid/scheme-local-fit";
import * as mib from "@jumpgrid/scheme-mib";
import * as pim from "@jumpgrid/scheme-pim";

/** The built-in methods, the default first. */
export const METHODS: readonly Method[] = [
  localFit,
  finiteVolume,
  ...[central, iim, pim, ghost, mib, amib, compact]
    .flatMap((all) => Object.values(all) as Method[])
    .filter((one) => one.defaultOrder),
];
