// Loaded by `node --import`. It adds the process's peak memory in bytes to standard output, as the last line.
import { isMainThread } from "node:worker_threads";

if (isMainThread) process.on("exit", () => console.log(1024 * process.resourceUsage().maxRSS));
