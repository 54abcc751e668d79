import { type Command, Option } from "commander";
import { repeated, wholeNumber } from "../define-command.ts";
import { defineServerCommand as define } from "./define-server-command.ts";

const CHECKS = "valid, dependencies, secrets, samples";

const acknowledge = () => new Option("--acknowledge", "accept that it is a breaking change for apps");
const revision = () => new Option("--revision <hash>", "refuse unless the review still shows this revision");

/** The commands by which a revision comes to be approved, or stops being so. */
export function addReviewCommands(program: Command): void {
  addReview(program);

  define(program, "approve <id[@ref]>", {
    does: "make a revision the one that apps get, if the rules allow (default: the head of main)",
    example: "gesso approve portrait",
  })
    .addOption(acknowledge())
    .action(async (address, options) => (await import("./approve.ts")).approve(address, options));

  define(program, "rollback <id>", {
    does: "give apps an earlier version again",
    example: "gesso rollback portrait --to v2",
  })
    .option("--to <version>", "the version (default: the one before the approved one)")
    .addOption(acknowledge())
    .action(async (id, options) => (await import("./approve.ts")).rollBack(id, options));

  define(program, "rules <id>", {
    does: "show what it takes to approve a template, or change that (admins)",
    example: "gesso rules portrait --approvals 2 --checks valid,samples --protect production",
  })
    .option("--approvals <count>", "how many approvals a change needs", wholeNumber(0, 10))
    .option("--authors-count", "count the approval of someone who wrote the change")
    .option("--no-authors-count", "do not")
    .option("--checks <names>", `the checks that must pass, with commas between (${CHECKS}), or none`)
    .option("--protect <label>", "let this label move only to approved revisions (repeatable)", repeated)
    .option("--unprotect <label>", "let authors move it freely again (repeatable)", repeated)
    .action(async (id, options) => (await import("./rules.ts")).rules(id, options));
}

function addReview(program: Command): void {
  const review = program
    .command("review")
    .description("open, read, judge and merge reviews")
    .addHelpText("after", "\nExample:\n  gesso review open portrait@warmer-light\n  gesso review show 12");
  const act = () => import("./review/act.ts");
  const list = () => import("./review/list.ts");
  const talk = () => import("./review/talk.ts");

  define(review, "list [id]", {
    does: "list reviews, newest first: all, or one template's",
    example: "gesso review list portrait --state merged",
    isDefault: true,
  })
    .addOption(new Option("--state <state>", "which").choices(["open", "merged", "closed", "all"]).default("open"))
    .option("--limit <count>", "how many to show", wholeNumber(1, 100_000), 50)
    .action(async (id, options) => (await list()).listReviews(id, options));

  define(review, "inbox", { does: "list the reviews that wait for you", example: "gesso review inbox" }).action(
    async (options) => (await list()).inbox(options),
  );

  define(review, "open <id[@ref]>", {
    does: "ask for a branch to be merged and approved, or for a revision to be approved (default: main)",
    example: 'gesso review open portrait@warmer-light --title "Warmer light" --reviewer Lead',
  })
    .option("--into <branch>", "the branch to merge a side branch into (default: main)")
    .addOption(new Option("--no-merge", "only ask for approval").conflicts("into"))
    .option("--title <title>", "default: the last commit's message")
    .option("-m, --message <text>", "the description")
    .option("--reviewer <name>", "ask this person (repeatable)", repeated)
    .action(async (address, options) => (await import("./review/open.ts")).openReview(address, options));

  define(review, "show <number>", {
    does: "show a review's changes, samples, checks, verdicts and comments",
    example: "gesso review show 12 --wait",
  })
    .option("--wait", "first wait for its samples to end")
    .action(async (number, options) => (await import("./review/show.ts")).showReview(number, options));

  define(review, "approve <number>", { does: "give your approval", example: "gesso review approve 12" })
    .option("-m, --message <text>", "a word with it")
    .addOption(revision())
    .action(async (number, options) => (await act()).judge(number, "approve", options));

  define(review, "request-changes <number>", {
    does: "hold it until there is a new commit",
    example: 'gesso review request-changes 12 -m "The hands got worse"',
  })
    .requiredOption("-m, --message <text>", "what should change")
    .addOption(revision())
    .action(async (number, options) => (await act()).judge(number, "request-changes", options));

  define(review, "comment <number>", {
    does: "comment on a review, a node or an input, or answer a thread",
    example: 'gesso review comment 12 --on 3.cfg -m "Is 9 too much?"',
  })
    .requiredOption("-m, --message <text>", "the comment")
    .addOption(new Option("--on <node[.input]>", "a node of the top graph, or one of its inputs").conflicts("thread"))
    .option("--thread <id>", "the thread to answer")
    .action(async (number, options) => (await talk()).comment(number, options));

  define(review, "resolve <number> <thread>", { does: "settle a thread", example: "gesso review resolve 12 40" })
    .option("--undo", "open it again")
    .action(async (number, thread, options) => (await talk()).resolveThread(number, thread, options));

  define(review, "samples <number>", {
    does: "start the samples that have no good run",
    example: "gesso review samples 12 --paid",
  })
    .option("--paid", "also those that call paid nodes")
    .option("--fresh", "all of them, reusing no earlier result")
    .addOption(revision())
    .action(async (number, options) => (await act()).runSamples(number, options));

  define(review, "merge <number>", {
    does: "merge it and approve the result, if the rules allow",
    example: "gesso review merge 12 --approve --delete-branch",
  })
    .option("--approve", "give your own approval first")
    .addOption(acknowledge())
    .option("--delete-branch", "delete its branch afterwards")
    .addOption(revision())
    .action(async (number, options) => (await act()).merge(number, options));

  define(review, "close <number>", { does: "end it without merging", example: "gesso review close 12" }).action(
    async (number, options) => (await act()).setState(number, "close", options),
  );

  define(review, "reopen <number>", { does: "take a closed one up again", example: "gesso review reopen 12" }).action(
    async (number, options) => (await act()).setState(number, "reopen", options),
  );
}
