import type { Suite } from "../api.js";
import { accuracy, multigrid, solvation, transforms } from "./against-peers.js";
import { petsc } from "./cluster.js";
import { scaling, startUp, threads } from "./default-method.js";
import { augmented, boxes, compact, domains, interfaces, surfaces } from "./papers.js";
import { parts } from "./parts.js";

export const SUITES: Readonly<Record<string, Suite>> = {
  transforms,
  multigrid,
  accuracy,
  parts,
  solvation,
  threads,
  scaling,
  "start-up": startUp,
  interfaces,
  surfaces,
  domains,
  boxes,
  augmented,
  compact,
  petsc,
};
