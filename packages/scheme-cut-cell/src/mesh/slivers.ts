import { type Contact, type Part, WALLS } from "./api.js";

/** A part is a sliver beside another if it has under this share of both that part and its own cell. */
const SLIVER = 0.2;

/**
 * For each part that should have no polynomial of its own, the part that carries it. The form is stable without this,
 * but a sliver adds unknowns that buy nothing, and is so tightly bound to its neighbour that it slows the smoother.
 */
export function hostsOfSlivers(contacts: readonly Contact[]): Map<Part, Part> {
  const widest = new Map<Part, { host: Part; area: number }>();
  const consider = (part: Part, host: Part, { area, cellSide }: Contact): void => {
    if (!isSliver(part, host, area, cellSide >> 1) || area <= (widest.get(part)?.area ?? 0)) return;
    widest.set(part, { host, area });
  };
  for (const contact of contacts) {
    const { inside, outside } = contact;
    if (!contact.rule || outside?.region !== inside.region || contact.shift || contact.cellSide === WALLS) continue;
    // The smaller joins the larger, or on a tie the lower joins the upper, so no chain of hosts closes on itself.
    if (inside.volume <= outside.volume) consider(inside, outside, contact);
    else consider(outside, inside, contact);
  }
  const hostOf = (part: Part): Part => (widest.has(part) ? hostOf(widest.get(part)!.host) : part);
  return new Map([...widest.keys()].map((part) => [part, hostOf(part)]));
}

/** Whether a part is small beside the host, or reaches only a little way back from their contact. */
function isSliver({ cell, volume }: Part, host: Part, area: number, axis: number): boolean {
  const lengths = cell.cut.box.map(([low, high]) => high - low);
  const cellVolume = lengths.reduce((product, length) => product * length);
  return volume < SLIVER * Math.min(cellVolume, host.volume) || volume / area < SLIVER * lengths[axis];
}
