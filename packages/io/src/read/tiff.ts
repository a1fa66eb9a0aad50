import { InputError } from "@jumpgrid/core";
import { decode } from "tiff";
import { checkPixels, type Page } from "./picture.js";

const ENTRY = 12;
const PALETTE = 3;
const SIGNED = 2;
const PLANAR = 2;

export function decodeTiff(bytes: Uint8Array): Page[] {
  checkDirectories(bytes);
  const headers = decode(bytes, { ignoreImageData: true });
  checkPixels(headers.reduce((sum, { width, height, samplesPerPixel }) => sum + width * height * samplesPerPixel, 0));
  for (const { sampleFormat, samplesPerPixel, planarConfiguration, imageDescription } of headers) {
    if (sampleFormat === SIGNED)
      throw new InputError("signed TIFF samples cannot be read; save the stack as unsigned, or as NPY");
    if (samplesPerPixel > 1 && planarConfiguration === PLANAR)
      throw new InputError("separate colour planes cannot be read; save the stack in grey");
    // ImageJ writes a large stack with one directory, and says here how many pages follow.
    const promised = Number(/^images=(\d+)$/m.exec(String(imageDescription))?.[1] ?? headers.length);
    if (promised !== headers.length)
      throw new InputError(`the file describes ${promised} pages, but lists ${headers.length}`);
  }
  return decode(bytes).map((page) => ({
    width: page.width,
    height: page.height,
    channels: page.samplesPerPixel,
    depth: page.bitsPerSample,
    palette: page.type === PALETTE ? page.palette?.map((colour) => colour.map((part) => part >> 8)) : undefined,
    samples: page.data,
  }));
}

/** The decoder trusts the chain of pages to end, and each entry's count to fit in the file. */
function checkDirectories(bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const little = bytes[0] === 0x49;
  if (view.getUint16(2, little) !== 42)
    throw new InputError("BigTIFF cannot be read; save the stack as ordinary TIFF, or as NPY");
  const seen = new Set<number>();
  for (let at = view.getUint32(4, little); at !== 0;) {
    if (seen.has(at)) throw new InputError("the file is damaged: its pages form a loop");
    seen.add(at);
    const end = at + 2 + ENTRY * view.getUint16(at, little);
    for (let entry = at + 2; entry < end; entry += ENTRY) {
      if (view.getUint32(entry + 4, little) > bytes.length)
        throw new InputError("the file is damaged: an entry is longer than the file");
    }
    at = view.getUint32(end, little);
  }
}
