// Compiles each assembly/NAME.ts to its own module, and inlines the bytes in src/generated/NAME.ts.
// Usage: node scripts/compile.js [NAME...]
import { Buffer } from "node:buffer";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
// Only a memory with a maximum can be shared.
const memory = "--importMemory --noExportMemory --maximumMemory 65535";
const flags = `-O3 --enable simd --runtime stub --noAssert --use abort= ${memory}`.split(" ");
const all = readdirSync("assembly")
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -3));

mkdirSync("src/generated", { recursive: true });
for (const name of process.argv.length > 2 ? process.argv.slice(2) : all) {
  const { error } = await asc.main([`assembly/${name}.ts`, "--outFile", "module.wasm", ...flags], {
    stderr: process.stderr,
    writeFile: (_, bytes) =>
      writeFileSync(`src/generated/${name}.ts`, `export default "${Buffer.from(bytes).toString("base64")}";\n`),
  });
  if (error) throw error;
}
