import type { Settings } from "./api.js";

const CONTROLS = ["method", "order", "cells"] as const;

/** The fragment of a link that carries the settings. A fragment is never sent to the server. */
export async function toFragment(settings: Settings): Promise<string> {
  const packed = await pipe(settings.text, new CompressionStream("deflate")).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  const problem = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const controls = CONTROLS.filter((name) => settings[name]).map((name) => [name, settings[name]]);
  return `#${new URLSearchParams([...controls, ["problem", problem]])}`;
}

/** Nothing if the fragment holds no problem. It rejects if the problem is damaged, as in a link that was cut short. */
export async function fromFragment(fragment: string): Promise<Settings | undefined> {
  const fields = new URLSearchParams(fragment.slice(1));
  const problem = fields.get("problem");
  if (problem === null) return undefined;
  const packed = Uint8Array.from(atob(problem.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  const text = await pipe(packed, new DecompressionStream("deflate")).text();
  const [method, order, cells] = CONTROLS.map((name) => fields.get(name) ?? "");
  return { text, method: method as Settings["method"], order, cells };
}

function pipe(data: BlobPart, transform: CompressionStream | DecompressionStream): Response {
  return new Response(new Blob([data]).stream().pipeThrough(transform));
}
