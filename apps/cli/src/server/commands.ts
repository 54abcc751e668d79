import type { Command } from "commander";
import { Option } from "commander";
import { repeated, wholeNumber } from "../define-command.ts";
import { addBackendCommands } from "./backend-commands.ts";
import { DEFAULT_PORT } from "./data-folder.ts";
import { addSideOptions, defineServerCommand } from "./define-server-command.ts";
import { addHistoryCommands } from "./history-commands.ts";
import { addPeopleCommands } from "./people-commands.ts";
import { addRecordCommands } from "./record-commands.ts";
import { addReviewCommands } from "./review-commands.ts";
import { addRunCommands } from "./run-commands.ts";
import { addTokenCommands } from "./token-commands.ts";

/** `serve`, and the commands that talk to a server. Each one's code is loaded only when it runs. */
export function addServerCommands(program: Command): void {
  program.commandsGroup("With a server (GESSO_URL and GESSO_TOKEN, a login, or the one on this machine):");
  const onServer = (usage: string, does: string, example: string) =>
    defineServerCommand(program, usage, { does, example });

  onServer("serve", "start the web app, the API and the run worker", "gesso serve --comfy http://127.0.0.1:8188")
    .option("--host <host>", "the address to listen on", "127.0.0.1")
    .option("--port <port>", "the port to listen on; 0 takes a free one", wholeNumber(0, 65_535), DEFAULT_PORT)
    .option("--comfy <url>", "add a ComfyUI as a backend, and remember it (repeatable)", repeated)
    .action(async (options) => (await import("./serve.ts")).serve(options));

  const push = onServer(
    "push <file>",
    "commit a workflow, a picture that holds one, or a template file",
    'gesso push portrait.json --id portrait -m "First version" --param prompt=6.text',
  )
    .requiredOption("--id <id>", "the template's id")
    .requiredOption("-m, --message <message>", "what changed, and why")
    .option("--branch <branch>", "the branch to commit to; a new one starts where the file began", "main")
    .option("--param <name=node.input>", "add or move a parameter (repeatable)", repeated)
    .option("--output <name=node>", "place an output on a node (repeatable)", repeated)
    .option("--drop <name>", "remove a parameter, or an output that has lost its node (repeatable)", repeated)
    .option("--suggest", "add the suggested parameters (default: for a new template with no --param)")
    .option("--no-suggest", "add none of them")
    .option("--fix", "apply the certain fixes to what is committed; the file is left alone")
    .addOption(new Option("--remove-secrets", "commit it with any API key cut out").conflicts("allowSecrets"))
    .option("--allow-secrets", "what looks like an API key is not one: commit it")
    .option("--title <title>", "the template's title")
    .option("--description <text>", "what the template is for")
    .addOption(
      new Option("--base <ref>", "the revision that the file began from, if Gesso cannot tell").conflicts("force"),
    )
    .option("--force", "do not merge: the file replaces whatever is on the branch")
    .action(async (file, options) => (await import("./push.ts")).push(file, options));
  addSideOptions(push, { ours: "keep what your file has", theirs: "keep what the branch on the server has" });

  onServer(
    "pull <id[@ref]>",
    "get a revision as a file (default: the approved one)",
    "gesso pull portrait@main --to ui --out portrait.json",
  )
    .addOption(
      new Option("--to <format>", "the form to write; source is the file that was pushed")
        .choices(["template", "ui", "api", "source"])
        .default("template"),
    )
    .option("--out <file>", "write to this file and not to stdout")
    .option("--no-stamp", "leave out the note of its revision, by which a later push is merged")
    .action(async (address, options) => (await import("./pull.ts")).pull(address, options));

  onServer("log <id[@ref]>", "show a template's history (default: of main)", "gesso log portrait")
    .option("--limit <count>", "how many to show", wholeNumber(1, 100_000), 50)
    .option("--all", "of every branch, label and version")
    .option("--graph", "draw its branches and merges")
    .option("--moves", "show each move of its branches and labels, and not its revisions")
    .action(async (address, options) => (await import("./log.ts")).log(address, options));

  addHistoryCommands(program);

  addReviewCommands(program);

  onServer(
    "label <id[@ref]> <label>",
    "point a label at a revision (default: the head of main)",
    "gesso label portrait@main staging",
  ).action(async (address, name, options) => (await import("./approve.ts")).label(address, name, options));

  addRunCommands(program);
  addRecordCommands(program);
  addBackendCommands(program);
  addTokenCommands(program);
  addPeopleCommands(program);
}
