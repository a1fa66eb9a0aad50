import { finiteVolume } from "@jumpgrid/scheme-finite-volume";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { conformanceChecks } from "@jumpgrid/testkit";
import { describe, test } from "vitest";

for (const scheme of [finiteVolume(), localFit(2), localFit(4), localFit(6)]) {
  describe(`${scheme.name}, order ${scheme.order}`, () => {
    for (const { name, run } of conformanceChecks(scheme)) test(name, run);
  });
}
