import { expect, test } from "vitest";
import { effective } from "../src/index.js";
import { scratchDirectory } from "./scratch.js";
import { jumpgrid } from "./terminal.js";

const scratch = scratchDirectory();
const LAMINATE = `format: 1
box: [[0, 1], [0, 2]]
let: { k: 4 }
interface: { levelSet: y - 0.5 }
inside: { diffusion: k }
outside: { diffusion: 1 }
`;

test("effective needs no boundary, and takes a phase that does not conduct", async () => {
  const file = scratch.file(LAMINATE);
  expect((await jumpgrid("effective", file, "--cells", "16")).stdout).toMatch(/Wiener bounds +1.230769231 to 1.75\n/);
  const { tensor, phases } = JSON.parse((await jumpgrid("effective", file, "--set", "k=0", "--json")).stdout);
  expect(tensor).toEqual([
    [expect.closeTo(0.75, 9), 0],
    [0, 0],
  ]);
  expect(phases[0]).toEqual({ name: "inside", volumeFraction: expect.closeTo(0.25, 12) });
});

test("effective refuses a negative diffusion, another method, and a grid beyond the memory", async () => {
  const file = scratch.file(LAMINATE);
  await scratch.expectFailure(2, /:5: inside.diffusion: must be positive/, "effective", file, "--set", "k=-1");
  await scratch.expectFailure(2, /--method: .*local-fit, pixels or cut-cell/, "effective", file, "--method", "iim");
  await scratch.expectFailure(2, /would fit/, "effective", file, "--method", "finite-volume", "--cells", "100000");
});

test("an image is solved on its pixels, and what has no bearing is reported", async () => {
  const result = await effective({
    box: [[0, 1]],
    interface: { image: { file: { shape: [4], values: [0, 1, 1, 1] }, label: 1 } },
    inside: { diffusion: 3, reaction: 1 },
    outside: {},
  });
  expect(result).toMatchObject({ method: "pixels", tensor: [[expect.closeTo(2, 9)]] });
  expect(result.warnings).toEqual([expect.stringMatching(/reaction is ignored/)]);
});
