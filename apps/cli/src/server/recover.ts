import { readSettings, recoverOwner } from "@gesso/api";
import { describeFailure } from "../cli-error.ts";
import { oneLine, print, printFinding, printJson, printNote } from "../print.ts";
import { bundled } from "./bundled.ts";
import { connectTo, type ServerOptions } from "./connect.ts";
import { dataFolder } from "./data-folder.ts";
import { localServer } from "./find-server.ts";

/** `gesso recover`. It works on the data folder alone, whatever GESSO_URL or a login says. */
export async function recover(options: ServerOptions): Promise<void> {
  const { publicUrl } = readSettings({ GESSO_PUBLIC_URL: process.env.GESSO_PUBLIC_URL });
  const url = await localServer(options.data);
  const { name, secret, path, isServing } = await recoverOwner(dataFolder(options.data), bundled("migrations"));
  const link = ((isServing ? await tellServer(url, secret) : publicUrl) ?? url) + path;
  if (options.json) return printJson({ name, link, isServing });
  printNote(`${oneLine(name)}, the owner, is an active admin. This link sets a new password, once, within 24 hours.`);
  if (!isServing) printNote("Start the server with `gesso serve` before you open it.");
  print(link);
}

/** Has a running server take up the change, and gives its public address if it has one. */
async function tellServer(url: string, secret: string): Promise<string | null> {
  const { access } = connectTo(url).api;
  try {
    await access.readResetLink.mutate({ secret });
    return (await access.ways.query()).publicUrl;
  } catch (error) {
    const message = `${describeFailure(error).message}\nThe server takes up the change when the link is opened.`;
    printFinding({ severity: "warning", message });
    return null;
  }
}
