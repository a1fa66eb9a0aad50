import { decode } from "fast-png";
import { checkPixels, type Page } from "./picture.js";

export function decodePng(bytes: Uint8Array): Page {
  // The header is the first chunk; its size is checked before anything is allocated.
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  checkPixels(view.getUint32(16) * view.getUint32(20));
  const { width, height, channels, depth, palette, data } = decode(bytes, { checkCrc: true });
  const page = { width, height, channels, depth, palette: channels === 1 ? palette : undefined };
  if (depth >= 8) return { ...page, samples: data };
  // Shallower pixels come packed from the high bit down, and each row starts a byte.
  const rowBytes = Math.ceil((width * depth) / 8);
  const samples = Uint8Array.from({ length: width * height }, (_, pixel) => {
    const bit = depth * (pixel % width);
    return (data[rowBytes * Math.floor(pixel / width) + (bit >> 3)] >> (8 - depth - (bit & 7))) & (2 ** depth - 1);
  });
  return { ...page, samples };
}
