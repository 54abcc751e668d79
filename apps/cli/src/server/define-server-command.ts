import { Command, Option } from "commander";
import { defineCommand } from "../define-command.ts";

/** Adds a command that talks to a server. The default one runs when its parent is given no command's name. */
export function defineServerCommand(
  parent: Command,
  usage: string,
  about: { does: string; example: string; isDefault?: boolean },
): Command {
  const command = defineCommand(about.isDefault ? new Command().copyInheritedSettings(parent) : parent, usage, about);
  if (about.isDefault) parent.addCommand(command, { isDefault: true });
  return command.option("--data <dir>", "the server's data folder (default: GESSO_DATA, or ~/.gesso)");
}

/** Adds `--ours` and `--theirs`, each saying whose it is. */
export function addSideOptions(command: Command, sides: { ours: string; theirs: string }): Command {
  return command
    .addOption(new Option("--ours", `in a conflict, ${sides.ours}`).conflicts("theirs"))
    .option("--theirs", `in a conflict, ${sides.theirs}`);
}
