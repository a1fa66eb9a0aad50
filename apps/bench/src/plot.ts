import type { Contest, Standing, Suite } from "./api.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [760, 420, 70, 570, 15, 370];
const COLOURS = ["#4269d0", "#efb118", "#ff725c", "#3ca951", "#a463f2", "#9c6b4e", "#6cc5b0", "#ff8ab7"];

const coordinate = ({ seconds, figures }: Standing, name: string): number =>
  name === "seconds" ? seconds.median : (figures?.[name] ?? NaN);

/** An axis over whole decades. */
function logAxis(
  values: readonly number[],
  from: number,
  to: number,
): { decades: number[]; place: (value: number) => number } {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(Math.ceil(Math.log10(Math.max(...values))), low + 1);
  return {
    decades: Array.from({ length: high - low + 1 }, (_, k) => low + k),
    place: (value) => Math.round(from + ((to - from) * (Math.log10(value) - low)) / (high - low)),
  };
}

const text = (x: number, y: number, words: string, anchor = "middle", extra = ""): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}" ${extra}>${words.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</text>`;

/** An SVG picture with logarithmic axes, and one curve for each contest. */
export function plot(contests: readonly Contest[], { x, y }: NonNullable<Suite["plot"]>): string {
  const curves = contests.map(({ standings }) =>
    standings.map((standing) => [coordinate(standing, x), coordinate(standing, y)]).filter(([a, b]) => a > 0 && b > 0),
  );
  const across = logAxis(
    curves.flat().map(([value]) => value),
    LEFT,
    RIGHT,
  );
  const up = logAxis(
    curves.flat().map(([, value]) => value),
    BOTTOM,
    TOP,
  );
  const rule = (path: string): string => `<path d="${path}" stroke="#ddd"/>`;
  const drawn = curves.flatMap((points, k) => {
    const colour = COLOURS[k % COLOURS.length];
    const style = `fill="none" stroke="${colour}" stroke-width="2"${k < COLOURS.length ? "" : ' stroke-dasharray="5 3"'}`;
    const places = points.map(([a, b]) => [across.place(a), up.place(b)]);
    const key = TOP + 10 + 20 * k;
    return [
      `<path d="M${places.join("L")}M${RIGHT + 12},${key}h24" ${style}/>`,
      ...places.map(([a, b]) => `<circle cx="${a}" cy="${b}" r="3" fill="${colour}"/>`),
      text(RIGHT + 42, key + 4, contests[k].title, "start"),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>`,
    ...across.decades.map(
      (d) => rule(`M${across.place(10 ** d)},${TOP}V${BOTTOM}`) + text(across.place(10 ** d), BOTTOM + 18, `1e${d}`),
    ),
    ...up.decades.map(
      (d) => rule(`M${LEFT},${up.place(10 ** d)}H${RIGHT}`) + text(LEFT - 6, up.place(10 ** d) + 4, `1e${d}`, "end"),
    ),
    text((LEFT + RIGHT) / 2, HEIGHT - 10, inWords(x)),
    text(-(TOP + BOTTOM) / 2, 16, inWords(y), "middle", 'transform="rotate(-90)"'),
    ...drawn,
    "</svg>\n",
  ].join("\n");
}

export const inWords = (name: string): string =>
  name.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);
