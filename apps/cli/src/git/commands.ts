import type { Command } from "commander";
import { Option } from "commander";
import { defineCommand, repeated } from "../define-command.ts";
import { addHistoryGitCommands } from "../server/git-commands.ts";

/** `gesso git`, for teams that keep their workflows in Git. Each command's code is loaded only when it runs. */
export function addGitCommands(program: Command): void {
  program.commandsGroup("With Git:");
  const git = program
    .command("git")
    .description("diff and merge workflows inside Git, and move histories to and from it")
    .addHelpText("after", "\nExample:\n  gesso git install");

  defineCommand(git, "install", {
    does: "make git diff, git log -p and git merge understand this repository's workflows",
    example: "gesso git install --pattern 'workflows/**/*.json' --catalog studio.json",
  })
    .option("--pattern <pattern>", "the files to handle, as in .gitattributes (repeatable; default: *.json)", repeated)
    .option("--catalog <file|url>", "the node signatures that the drivers use (default: the bundled ones)")
    .action(async (options) => (await import("./install.ts")).install(options));

  defineCommand(git, "resolve [files...]", {
    does: "settle the conflicts that a merge left in workflows (default: in all), and stage the result",
    example: "gesso git resolve portrait.json --theirs",
  })
    .addOption(new Option("--ours", "for the branch that you are on").conflicts("theirs"))
    .option("--theirs", "for the branch that is being merged in")
    .action(async (files, options) => (await import("./resolve.ts")).resolve(files, options));

  addHistoryGitCommands(git);

  // Git calls these.
  git
    .command("diff-driver <path> [details...]", { hidden: true })
    .action(async (path, details) => (await import("./diff-driver.ts")).diffDriver(path, details));
  git
    .command("textconv <file>", { hidden: true })
    .action(async (file) => (await import("./textconv.ts")).textconv(file));
  git
    .command("merge-driver <base> <ours> <theirs> <marker-size> <path>", { hidden: true })
    .action(async (base, ours, theirs, markerSize, path) =>
      (await import("./merge-driver.ts")).mergeDriver({ base, ours, theirs }, { markerSize, path }),
    );
}
