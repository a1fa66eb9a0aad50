import { conformanceChecks } from "@jumpgrid/testkit";
import { test } from "vitest";
import { myScheme } from "../src/index.js";

for (const { name, run } of conformanceChecks(myScheme())) test(name, run);
