import type { Method } from "@jumpgrid/core";
import { amibBox, amibFft, amibMultigrid } from "@jumpgrid/scheme-amib";
import { central } from "@jumpgrid/scheme-central";
import { compactCdr, compactCurved, compactInterface, compactNonlinear } from "@jumpgrid/scheme-compact";
import { cutCell } from "@jumpgrid/scheme-cut-cell";
import { finiteVolume } from "@jumpgrid/scheme-finite-volume";
import { ghostPoint } from "@jumpgrid/scheme-ghost-point";
import { feFd, iim, iimAugmented, iimFast } from "@jumpgrid/scheme-iim";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { mib, mibBoundary, mibFvm, mibGalerkin } from "@jumpgrid/scheme-mib";
import { pim } from "@jumpgrid/scheme-pim";

/** The built-in methods, the default first and then by family. */
export const METHODS = [
  [localFit, finiteVolume, cutCell, central],
  [iim, feFd, iimAugmented, iimFast],
  [pim, ghostPoint],
  [mib, mibBoundary, mibFvm, mibGalerkin],
  [amibBox, amibFft, amibMultigrid],
  [compactInterface, compactCurved, compactCdr, compactNonlinear],
].flat() as readonly Method[];

export const DEFAULT_METHOD = METHODS[0].id;
