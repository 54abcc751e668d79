import type { Command } from "commander";

/** The commands that connect and examine backends. */
export function addBackendCommands(_program: Command): void {}
