#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { version } from "../../../package.json";
import { describeFailure, EXIT } from "./cli-error.ts";
import { addFileCommands } from "./files/commands.ts";
import { addGitCommands } from "./git/commands.ts";
import { printError, printJson } from "./print.ts";
import { addServerCommands } from "./server/commands.ts";

// A reader such as `head` may leave early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? process.exitCode : EXIT.failed),
);

const program = new Command("gesso")
  .description("Version control, review and CI for ComfyUI workflows.")
  .version(version)
  .exitOverride()
  .showHelpAfterError("Add --help to see how to use it.")
  .addHelpText(
    "after",
    "\nExample:\n  gesso serve\n\nExit status: 0 fine, 1 a finding or a failed run, 2 could not do the job.",
  );

let wantsJson = false;
program.hook("preAction", (_program, command) => {
  wantsJson = command.opts().json === true;
});
addServerCommands(program);
addFileCommands(program);
addGitCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.fine : EXIT.failed;
  } else {
    const failure = describeFailure(error);
    printError(failure.message);
    if (process.env.GESSO_DEBUG) console.error(error);
    if (wantsJson) printJson({ error: failure });
    process.exitCode = EXIT.failed;
  }
}
