import { readdirSync } from "node:fs";
import { verifyCase } from "@jumpgrid/verify";
import { describe, expect, test } from "vitest";
import { FIXTURES, publishedCase } from "../../../test/support/trials.js";
import { METHODS } from "../../jumpgrid/src/registry.js";

/** Coarsest rows with more work than this, in nodes times steps, are left to `pnpm verify`. */
const MOST_WORK = 9_000;
/** One row is erratic. The verdicts, which take the mean over all rows, allow 1.5. */
const LARGEST_RATIO = 8;
/** The method pages say why. */
const REFUSED = /must be positive|fictitious must be ray-casting|no consistent difference formula/;

const papers = readdirSync(FIXTURES, { withFileTypes: true }).filter((entry) => entry.isDirectory());

describe.each(papers.map(({ name }) => name))("%s", (paper) => {
  test.for(readdirSync(new URL(paper, FIXTURES)))("the coarsest rows of %s", async (name, { skip }) => {
    const published = publishedCase(`${paper}/${name}`);
    const excuse = ({ table, row }) => {
      const { dimension } = published.compile(table, row).problem;
      const nodes = Array.isArray(row.cells) ? row.cells.reduce((a, b) => a * b) : row.cells ** dimension;
      return row === table.rows[0] && nodes * (row.steps ?? 1) <= MOST_WORK ? undefined : "left out";
    };
    const ratios: number[] = [];
    for await (const { rows, columns } of verifyCase(published, {
      methods: METHODS,
      excuse,
      maxNodes: 6 * MOST_WORK,
    })) {
      if (rows[0].failure) expect(rows[0].failure).toMatch(REFUSED);
      ratios.push(...columns.flatMap(({ ratio, notJudged }) => (ratio === undefined || notJudged ? [] : [ratio])));
    }
    skip(ratios.length === 0, "no row is both small and judged");
    expect(Math.max(...ratios)).toBeLessThan(LARGEST_RATIO);
  });
});
