import type { Paper } from "../paper.js";
import { adamsLiMultigrid } from "./adams-li-multigrid.js";
import { caoWangXiaWeiFvm } from "./cao-wang-xia-wei-fvm.js";
import { chenStrainPim } from "./chen-strain-pim.js";
import { cocoRussoGhost } from "./coco-russo-ghost.js";
import { dengItoLi3d } from "./deng-ito-li-3d.js";
import { dongFengLiAnisotropic } from "./dong-feng-li-anisotropic.js";
import { fengHanMinevCdr } from "./feng-han-minev-cdr.js";
import { fengHanMinevInterface } from "./feng-han-minev-interface.js";
import { fengTrencheaNonlinear } from "./feng-trenchea-nonlinear.js";
import { fengZhaoFftBox } from "./feng-zhao-fft-box.js";
import { hanSimCurved } from "./han-sim-curved.js";
import { liItoMaximumPrinciple } from "./li-ito-maximum-principle.js";
import { liJiChenAugmented } from "./li-ji-chen-augmented.js";
import { renFengZhaoAmibFft } from "./ren-feng-zhao-amib-fft.js";
import { renZhaoAmibMultigrid } from "./ren-zhao-amib-multigrid.js";
import { xiaWeiGalerkin } from "./xia-wei-galerkin.js";
import { zhaoWeiBoundary } from "./zhao-wei-boundary.js";
import { zhouZhaoFeigWeiMib } from "./zhou-zhao-feig-wei-mib.js";

/** By the name that a `reference` gives as its `paper`. */
export const PAPERS: Readonly<Record<string, Paper>> = {
  "adams-li-multigrid": adamsLiMultigrid,
  "cao-wang-xia-wei-fvm": caoWangXiaWeiFvm,
  "chen-strain-pim": chenStrainPim,
  "coco-russo-ghost": cocoRussoGhost,
  "deng-ito-li-3d": dengItoLi3d,
  "dong-feng-li-anisotropic": dongFengLiAnisotropic,
  "feng-han-minev-cdr": fengHanMinevCdr,
  "feng-han-minev-interface": fengHanMinevInterface,
  "feng-trenchea-nonlinear": fengTrencheaNonlinear,
  "feng-zhao-fft-box": fengZhaoFftBox,
  "han-sim-curved": hanSimCurved,
  "li-ito-maximum-principle": liItoMaximumPrinciple,
  "li-ji-chen-augmented": liJiChenAugmented,
  "ren-feng-zhao-amib-fft": renFengZhaoAmibFft,
  "ren-zhao-amib-multigrid": renZhaoAmibMultigrid,
  "xia-wei-galerkin": xiaWeiGalerkin,
  "zhao-wei-boundary": zhaoWeiBoundary,
  "zhou-zhao-feig-wei-mib": zhouZhaoFeigWeiMib,
};
