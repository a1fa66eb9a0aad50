import type { Comparison, Measurement, Report } from "./api.js";

const HEADINGS = ["solver", "total s", "set-up s", "× hypre", "iterations", "rel. max error", "peak MB"];

/** Our measurements, then the peer's, each with its time as a multiple of the peer's. */
export function besidePeer(ours: readonly Measurement[], peer?: Measurement): readonly Measurement[] {
  if (!peer) return ours;
  return [...ours, peer].map((each) => ({ ...each, ratioToHypre: each.seconds.total / peer.seconds.total }));
}

export function formatReport({ hardware, platform, node, contrast, repeat, cases }: Report): string {
  const memory = `${(hardware.memoryBytes / 1e9).toFixed(1)} GB`;
  const heading =
    `${hardware.cpu}, ${hardware.cores} cores, ${memory}; ${platform}; Node ${node}\n` +
    `One thread, contrast ${contrast}, the fastest of ${repeat} after a warm-up`;
  return [heading, ...cases.map(formatComparison)].join("\n\n");
}

function formatComparison({ name, dimension, cells, measurements }: Comparison): string {
  const rows = [HEADINGS, ...measurements.map(formatMeasurement)];
  const widths = HEADINGS.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const align = (text: string, column: number): string =>
    column === 0 ? text.padEnd(widths[0]) : text.padStart(widths[column]);
  const title = `${name}, ${cells}${dimension === 2 ? "²" : "³"} cells`;
  return [title, ...rows.map((row) => "  " + row.map(align).join("  "))].join("\n");
}

function formatMeasurement(measurement: Measurement): string[] {
  const { solver, seconds, ratioToHypre, iterations, relativeMaxError, peakBytes } = measurement;
  return [
    solver,
    seconds.total.toPrecision(3),
    seconds.setup.toPrecision(3),
    ratioToHypre?.toFixed(2) ?? "-",
    String(iterations),
    relativeMaxError?.toExponential(1) ?? "-",
    (peakBytes / 1e6).toFixed(0),
  ];
}
