#!/usr/bin/env node
import { runOnProcess } from "./cli/process.js";

await runOnProcess(process);
