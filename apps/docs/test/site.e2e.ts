import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../../../scripts/workspace.js";
import { useChromium } from "../../../test/support/browser.js";
import { emptyFolder, remove, run } from "../../../test/support/shell.js";

/** A static host may put the site in a subfolder. */
const base = "/some/folder/";
const SCREENSHOTS = join(ROOT, ".cache/screenshots");
const site = emptyFolder();
const chromium = useChromium();
const open = (path: string, options = {}) =>
  chromium(site, path, { base, viewport: { width: 1280, height: 900 }, ...options });

beforeAll(async () => {
  mkdirSync(SCREENSHOTS, { recursive: true });
  await run(join(ROOT, "apps/docs"), "pnpm", "site", "--base", base, "--outDir", site);
});
afterAll(() => remove(site));

const click = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const figure = (page: Page, name: string) => page.locator(`dt:text-is("${name}") + dd`).innerText();
const choose = (page: Page, label: string) => page.locator("[name=gallery]").selectOption({ label });
const photograph = (page: Page, name: string) =>
  page.screenshot({ path: join(SCREENSHOTS, `${name}.png`), fullPage: true });
const eventually = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 60_000 });

async function playground(options = {}): Promise<Page> {
  const page = await open("playground.html", options);
  await page.getByAltText("The solution").waitFor();
  return page;
}

async function type(page: Page, text: string): Promise<void> {
  await page.getByLabel("Problem file").press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

async function download(page: Page, button: string): Promise<Buffer> {
  const [file] = await Promise.all([page.waitForEvent("download"), click(page, button)]);
  return readFileSync(await file.path());
}

/** The picture's pixels, as text. */
const pixels = (page: Page) =>
  page.locator(".playground img").evaluate(async (image: HTMLImageElement) => {
    await image.decode().catch(() => {});
    const canvas = Object.assign(document.createElement("canvas"), { width: 64, height: 64 });
    canvas.getContext("2d")!.drawImage(image, 0, 0, 64, 64);
    return canvas.toDataURL();
  });

const ROD = `format: 1
title: Stab, größer als β
box: [[0, 1]]
interface: { block: [[0, 0.33]] }
inside: { diffusion: 4, exact: x^2 }
outside: { exact: 2 - x }
`;

describe("the manual", () => {
  test("leads from the first page to a tutorial with its picture, and to the API", async () => {
    const page = await open("");
    await photograph(page, "home");
    await page.getByRole("link", { name: "1. A jump across an interface" }).click();
    await eventually(() =>
      page.getByAltText(/drops sharply/).evaluate((image: HTMLImageElement) => image.naturalWidth),
    ).toBeGreaterThan(500);
    await photograph(page, "tutorial");
    await page.getByRole("link", { name: "Choosing a method" }).first().click();
    await page.getByRole("cell", { name: "mib-galerkin" }).first().waitFor();
    await photograph(page, "methods");
    await page.getByRole("link", { name: "API", exact: true }).click();
    await page.getByRole("link", { name: "@jumpgrid/krylov" }).first().click();
    await page.getByRole("link", { name: "bicgstab", exact: true }).first().waitFor();
    await photograph(page, "api");
  });

  test("serves the JSON Schema", () => {
    expect(JSON.parse(readFileSync(join(site, "problem.schema.json"), "utf8")).required).toEqual(["format", "box"]);
  });
});

describe("the playground", () => {
  test("solves in a worker, and shows the solution, its jump, its error and its order", async () => {
    const page = await playground();
    expect(page.workers().length).toBeGreaterThan(0);
    expect(await figure(page, "method")).toBe("local-fit, order 4");
    expect(Number(await figure(page, "max error"))).toBeLessThan(1e-5);
    await photograph(page, "solution");
    const solution = await pixels(page);

    await click(page, "Profile");
    await eventually(() => page.locator(".curve").count()).toBe(3);
    await photograph(page, "profile");
    await click(page, "Error");
    await page.getByAltText("The error").waitFor();
    expect(await pixels(page)).not.toBe(solution);
    await photograph(page, "error");
    await click(page, "Convergence");
    const [, order] = /fitted order is (\S+)\./.exec(await page.getByText("The fitted order").innerText())!;
    expect(Number(order)).toBeGreaterThan(3.6);
    expect(await page.locator(".plot circle").count()).toBe(5);
    await photograph(page, "convergence");
  });

  test("follows the controls, and offers only the methods that can take the problem", async () => {
    const page = await playground();
    expect(await page.locator("option[value=central]").isDisabled()).toBe(true);
    await page.locator("[name=method]").selectOption("mib");
    await page.locator("[name=order]").selectOption("4");
    await page.locator("[name=cells]").fill("60x50");
    await click(page, "Solve");
    await eventually(() => figure(page, "method")).toBe("mib, order 4");
    expect(await figure(page, "cells")).toBe("60 × 50");
    await page.locator("[name=cells]").fill("many");
    await click(page, "Solve");
    expect(await page.getByRole("alert").innerText()).toMatch(/^cells: write whole numbers/);
  });

  test("marks a fault in place, whether it shows on reading or only in the solve", async () => {
    const page = await playground();
    const marked = () => page.locator(".cm-lintRange-error").allInnerTexts();
    await type(page, ROD.replace("diffusion", "difusion"));
    await eventually(marked).toEqual(["difusion"]);
    expect(await page.locator("form .fault").innerText()).toMatch(/^Line 5: .*did you mean "diffusion"/);
    await photograph(page, "fault");
    await type(page, ROD.replace("diffusion: 4", "diffusion: x - 0.2"));
    await eventually(marked).toEqual([]);
    await page.keyboard.press("ControlOrMeta+Enter");
    await eventually(marked).toEqual(["diffusion"]);
    expect(await page.getByRole("alert").innerText()).toMatch(/must be positive/);
  });

  test("shows progress, cancels, and then slices a 3D solution", async () => {
    const page = await playground();
    await choose(page, "An ellipsoid, in 3D");
    await page.locator("[name=cells]").fill("112");
    await click(page, "Solve");
    await eventually(() => page.locator("progress").evaluate((bar: HTMLProgressElement) => bar.value)).toBeGreaterThan(
      0,
    );
    await click(page, "Cancel");
    await page.getByText("Cancelled.").waitFor();

    await page.locator("[name=cells]").fill("20");
    await click(page, "Solve");
    expect(await figure(page, "cells")).toBe("20 × 20 × 20");
    const middle = await pixels(page);
    await page.getByLabel("Slice").selectOption("y slice");
    await page.locator("[name=y]").fill("65");
    await page.getByText("y = 0.3").waitFor();
    await eventually(() => pixels(page)).not.toBe(middle);
    await photograph(page, "slice");
  });

  test("downloads the solution and the problem, and makes a link that carries it", async () => {
    const page = await playground({ permissions: ["clipboard-read", "clipboard-write"] });
    await type(page, ROD);
    await page.locator("[name=order]").selectOption("6");
    await page.locator("[name=cells]").fill("40");
    await click(page, "Copy link");
    await page.getByText("The link is copied.").waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());

    const visitor = await open(`playground.html${new URL(link).hash}`);
    expect(await figure(visitor, "method")).toBe("local-fit, order 6");
    expect(String(await download(visitor, "Save problem"))).toBe(ROD);
    const rows = String(await download(visitor, ".csv"))
      .trim()
      .split("\n")
      .slice(1);
    expect(rows).toHaveLength(41);
    for (const [x, u] of rows.map((row) => row.split(",").map(Number)))
      expect(u).toBeCloseTo(x < 0.33 ? x * x : 2 - x, 8);
    for (const [button, mark] of Object.entries({
      ".npy": "NUMPY",
      ".png": "PNG",
      ".vti": "ImageData",
      ".vtp": "PolyData",
    })) {
      expect((await download(visitor, button)).includes(mark)).toBe(true);
    }

    await visitor.evaluate(() => (location.hash = location.hash.slice(0, -20)));
    await visitor.getByText("The problem in this link is damaged.").waitFor();
    expect(String(await download(visitor, "Save problem"))).toBe(ROD);
  });

  test("solves each of its own examples, and a paper's case by the paper's method", async () => {
    const page = await playground({ colorScheme: "dark" });
    const own = await page.locator("optgroup[label=Examples] option").allTextContents();
    expect(own.length).toBeGreaterThan(4);
    for (const [index, label] of own.entries()) {
      await choose(page, label);
      await page.getByAltText("The solution").waitFor();
      expect(await page.locator(".warning, .fault").allInnerTexts()).toEqual([]);
      await photograph(page, `example-${index + 1}`);
    }
    await choose(page, "Example 6.1: Circle, variable diffusion inside, singular source");
    await eventually(() => figure(page, "method")).toMatch(/^iim,/);
  });

  test("fits a phone", async () => {
    const page = await playground({ viewport: { width: 360, height: 740 }, isMobile: true, deviceScaleFactor: 2 });
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - 360);
    expect(await overflow()).toBe(0);
    await photograph(page, "phone");
    await click(page, "Convergence");
    await page.getByText("The fitted order").waitFor();
    expect(await overflow()).toBe(0);
    await photograph(page, "phone-convergence");
  });
});
