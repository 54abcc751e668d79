import { type Command, InvalidArgumentError, Option } from "commander";
import { wholeNumber } from "../define-command.ts";
import { defineServerCommand as define } from "./define-server-command.ts";

const KINDS = ["comfyui", "cloud", "api-v2"];
const KEYS_HELP = `
Keys are never arguments. SOURCE is env:NAME for an environment variable, a file's path, or - for stdin.`;

/** The commands that connect and examine backends. */
export function addBackendCommands(program: Command): void {
  const backend = program
    .command("backend")
    .description("connect, change and drain the servers that runs go to")
    .addHelpText("after", "\nExample:\n  gesso backend add http://studio:8188 --name studio\n  gesso backend list");
  const manage = () => import("./backend/manage.ts");

  define(backend, "list", { does: "list the backends", example: "gesso backend list", isDefault: true }).action(
    async (options) => (await import("./backend/list.ts")).listBackends(options),
  );

  const add = define(backend, "add <url>", {
    does: "connect a backend, once it answers",
    example: "gesso backend add https://cloud.comfy.org --kind cloud --name cloud --api-key-from env:COMFY_API_KEY",
  }).option("--name <name>", "what to call it (default: its address)");
  addSetupOptions(add).action(async (url, options) => (await manage()).addBackend(url, options));

  const set = define(backend, "set <name>", {
    does: "change a backend; what is not given stays",
    example: "gesso backend set studio --price 0.80 --unset partner-key",
  }).option("--url <url>", "its new address; keys must be given again if that is another origin");
  addSetupOptions(set)
    .addOption(
      new Option("--unset <what...>", "remove these").choices([
        "price",
        "user",
        "certificate",
        "api-key",
        "headers",
        "partner-key",
      ]),
    )
    .action(async (name, options) => (await manage()).setBackend(name, options));

  define(backend, "drain <name>", {
    does: "send it no new runs, and let those that it has end",
    example: "gesso backend drain studio --wait",
  })
    .option("--wait", "return only once it has none of Gesso's runs")
    .action(async (name, options) => (await manage()).drainBackend(name, options));

  define(backend, "resume <name>", { does: "send it runs again", example: "gesso backend resume studio" }).action(
    async (name, options) => (await manage()).resumeBackend(name, options),
  );

  define(backend, "free <name>", {
    does: "have it unload its models and drop its cached results",
    example: "gesso backend free studio",
  }).action(async (name, options) => (await manage()).freeBackend(name, options));

  define(backend, "remove <name>", {
    does: "forget a backend and its keys; its runs stay on record",
    example: "gesso backend remove studio",
  }).action(async (name, options) => (await manage()).removeBackend(name, options));

  define(program, "doctor [backend]", {
    does: "examine the backends, and exit 1 if something wants attention",
    example: "gesso doctor studio --all",
  })
    .option("--all", "list every pack, model, embedding, change and log line")
    .option("--model <folder/name>", "show this model's metadata instead")
    .action(async (name, options) => (await import("./backend/doctor.ts")).doctor(name, options));
}

function addSetupOptions(command: Command): Command {
  return command
    .addOption(new Option("--kind <kind>", "ComfyUI itself, Comfy Cloud or Comfy API v2").choices(KINDS))
    .option("--slots <count>", "how many jobs it runs at once", wholeNumber(1, 64))
    .option("--price <amount>", "what an hour of its work costs", readPrice)
    .option("--user <user>", "who to be on a ComfyUI that runs with --multi-user")
    .option("--certificate <file>", "a certificate in PEM to trust for it")
    .option("--api-key-from <source>", "its API key")
    .option("--headers-from <source>", "headers for its proxy, as a line of Name: value for each")
    .option("--partner-key-from <source>", "the Comfy account's key, which pays for partner nodes")
    .addHelpText("after", KEYS_HELP);
}

function readPrice(text: string): number {
  if (/^\d*\.?\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a number, such as 0.80.");
}
