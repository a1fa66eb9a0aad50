import type { Command } from "commander";
import type { Streams } from "./streams.js";

export function addIdentifyCommand(_program: Command, _streams: Streams): void {}
