import { type Command, Option } from "commander";
import { repeated, wholeNumber } from "../define-command.ts";
import { defineServerCommand as define } from "./define-server-command.ts";

/** The commands that decide what apps get, and tell who did what. */
export function addTokenCommands(program: Command): void {
  define(program, "withdraw <id@ref>", {
    does: "refuse a revision to apps, and tell them why",
    example: 'gesso withdraw portrait@v3 -m "The LoRA\'s licence has ended"',
  })
    .addOption(new Option("-m, --message <reason>", "what apps are told").conflicts("undo"))
    .option("--undo", "let apps have it again (admins)")
    .action(async (address, options) => (await import("./withdraw.ts")).withdraw(address, options));

  const token = program
    .command("token")
    .description("create, list and revoke the tokens of apps")
    .addHelpText("after", "\nExample:\n  gesso token create shop --template portrait\n  gesso token list");

  define(token, "list", { does: "list the tokens", example: "gesso token list", isDefault: true })
    .option("--all", "expired and revoked ones too")
    .action(async (options) => (await import("./token.ts")).listTokens(options));

  define(token, "create <name>", {
    does: "make a token, and print it this once",
    example: "gesso token create shop --template portrait --scope run --expires 30d",
  })
    .option("--template <id>", "limit it to this template (repeatable; default: every one)", repeated)
    .addOption(new Option("--scope <scope>", "run includes fetch").choices(["fetch", "run"]).default("run"))
    .option("--expires <when>", "after 90d or 12h, at the end of a date in UTC, or never", "90d")
    .option("--unapproved", "also reach revisions that are not approved, as a staging app must")
    .action(async (name, options) => (await import("./token.ts")).createToken(name, options));

  define(token, "revoke <id>", {
    does: "end a token at once",
    example: "gesso token revoke token_0mjd3k2a1f09c2e7b41d5a86",
  }).action(async (id, options) => (await import("./token.ts")).revokeToken(id, options));

  define(program, "audit", {
    does: "show or export the audit log, newest first",
    example: "gesso audit --action approval --since 2030-01-01 --format csv > approvals.csv",
  })
    .option("--who <name>", "only what this person did")
    .option("--action <kind>", "only one kind (token) or one action (token.revoke)")
    .option("--template <id>", "only what concerns this template")
    .option("--since <date>", "from the start of this day, or from an ISO time")
    .option("--until <date>", "to the end of this day, or to an ISO time")
    .option("--text <text>", "only entries that hold this text")
    .option("--limit <count>", "how many to show", wholeNumber(1, 100_000), 50)
    .addOption(
      new Option("--format <format>", "export every entry that matches")
        .choices(["csv", "jsonl"])
        .conflicts(["json", "limit"]),
    )
    .action(async (options) => (await import("./audit.ts")).audit(options));
}
