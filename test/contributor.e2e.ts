import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { filesIn, packages } from "../scripts/workspace.js";
import { projectWith, remove, repositoryCopy, run } from "./support/shell.js";

const FOLDER = "packages/scheme-newcomer-trial";
let checkout: string;
const pnpm = (command: string) => run(checkout, "pnpm", "--silent", ...command.split(" "));

beforeAll(async () => {
  checkout = await repositoryCopy();
  await pnpm("install --frozen-lockfile --prefer-offline");
});
afterAll(() => remove(checkout));

describe("a new scheme, made as CONTRIBUTING.md says", () => {
  beforeAll(() => pnpm("new-scheme newcomer-trial").then(() => {}));

  test("passes the conformance suite, and the linters", async () => {
    const report = JSON.parse(await pnpm(`vitest run ${FOLDER} --reporter=json`));
    expect(report.numPassedTests).toBeGreaterThan(15);
    await pnpm(`eslint ${FOLDER}`);
    await pnpm(`prettier --check ${FOLDER}`);
  });

  test("compiles with only the promised exports of the built packages", async () => {
    expect(
      await pnpm(`tsc --noEmit --strict --skipLibCheck --module nodenext --target es2023 ${FOLDER}/src/index.ts`),
    ).toBe("");
  });

  test("converges on the star through --plugin", async () => {
    const command = `jumpgrid converge test-fixtures/star-2d.yaml --cells 32,64,128 --json --plugin ${FOLDER}/dist/index.js`;
    const { method, fittedOrder } = JSON.parse(await pnpm(command));
    expect(method).toBe("newcomer-trial");
    expect(fittedOrder).toBeGreaterThan(0.6);
  });

  test("works in another project, by its README and as a plugin named by its package", async () => {
    await run(join(checkout, FOLDER), "pnpm", "pack", "--pack-destination", "packed");
    const project = await projectWith(
      ...[inject("tarballs"), join(checkout, FOLDER, "packed")].flatMap((folder) => filesIn(folder, ".tgz")),
    );
    onTestFinished(() => remove(project));
    const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(checkout, FOLDER, "README.md"), "utf8"))!;
    expect(Number(await run(project, "node", "--input-type=module", "-e", example))).toBeLessThan(1e-2);
    const listing = await run(
      project,
      "npx",
      ..."--no jumpgrid methods --plugin @jumpgrid/scheme-newcomer-trial".split(" "),
    );
    expect(listing).toContain("newcomer-trial: ");
  });

  test.each([
    ["newcomer-trial", /exists already/],
    ["iim-fast", /already a method/],
    ["../Up", /lower-case words/],
  ])("the name %s is refused", async (name, message) => {
    await expect(pnpm(`new-scheme ${name}`)).rejects.toThrow(message);
  });
});

test("building one package gives it its types, and current ones", async () => {
  const source = join(checkout, "packages/krylov/src/index.ts");
  const original = readFileSync(source);
  onTestFinished(() => writeFileSync(source, original));
  appendFileSync(source, "export const addedForTheTrial = 1;\n");
  await pnpm("--filter @jumpgrid/krylov build");
  expect(readFileSync(join(checkout, "packages/krylov/dist/index.d.ts"), "utf8")).toContain("addedForTheTrial");
});

test("new tarballs replace the old", async () => {
  mkdirSync(join(checkout, "tarballs"));
  writeFileSync(join(checkout, "tarballs/jumpgrid-0.0.1.tgz"), "");
  await pnpm("tarballs");
  expect(filesIn(join(checkout, "tarballs"), ".tgz")).toHaveLength(packages(checkout).length);
});

test("a changeset for one package moves them all to one new version, with changelogs", async () => {
  const [major, minor] = packages(checkout)[0].manifest.version.split(".").map(Number);
  for (const note of filesIn(join(checkout, ".changeset"), ".md")) remove(note);
  writeFileSync(join(checkout, ".changeset/trial.md"), '---\n"@jumpgrid/fft": minor\n---\n\nA note for the trial.\n');
  await pnpm("release:version");
  expect(new Set(packages(checkout).map(({ manifest }) => manifest.version))).toEqual(
    new Set([`${major}.${minor + 1}.0`]),
  );
  for (const folder of ["fft", "jumpgrid"]) {
    const changelog = readFileSync(join(checkout, "packages", folder, "CHANGELOG.md"), "utf8");
    expect(changelog).toContain(`## ${major}.${minor + 1}.0\n\n### Minor Changes\n\n- A note for the trial.\n`);
    expect(changelog).not.toMatch(/Updated dependencies|@jumpgrid\/core@/);
  }
  await pnpm("install --frozen-lockfile --prefer-offline");
});

test("npm install in a checkout keeps what is installed", async () => {
  const mark = join(checkout, "node_modules/.mark");
  writeFileSync(mark, "");
  // npm may fail to read pnpm's node_modules, and stop before it runs our script. So that is also run by itself.
  await run(checkout, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund").catch(() => {});
  await run(checkout, "npm", "run", "prepare");
  expect(existsSync(mark)).toBe(true);
  expect(existsSync(join(checkout, "standalone"))).toBe(false);
  expect(await run(checkout, "npm", "run", "--silent", "jumpgrid", "--", "methods")).toContain("local-fit");
});
