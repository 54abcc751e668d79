import type { Command } from "commander";
import { InvalidArgumentError } from "commander";

/** Adds a command with what every command has: `--json`, and an example in its help. */
export function defineCommand(program: Command, usage: string, about: { does: string; example: string }): Command {
  return program
    .command(usage)
    .description(about.does)
    .option("--json", "print the result as JSON")
    .addHelpText("after", `\nExample:\n  ${about.example}`);
}

/** Gathers an option that may be given many times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Reads an option as a whole number in a range. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}
