import type { Command } from "commander";
import type { Streams } from "./streams.js";

export function addSolvationCommand(_program: Command, _streams: Streams): void {}
