import { formatTable, print, printJson, printNote } from "../../print.ts";
import { connect, type ServerOptions } from "../connect.ts";
import { describePrice, stateOf } from "./describe.ts";

/** `gesso backend list` */
export async function listBackends(options: ServerOptions): Promise<void> {
  const backends = await (await connect(options)).api.backends.list.query();
  if (options.json) return printJson(backends);
  if (backends.length === 0)
    return printNote(
      "No backend is connected, so the sandbox draws placeholders. Add one with `gesso backend add URL`.",
    );
  const rows = backends.map((backend) => {
    const { name, kind, held, slots, url } = backend;
    return [name, stateOf(backend), kind, String(slots), String(held), describePrice(backend) || "-", url];
  });
  print(formatTable([["NAME", "STATE", "KIND", "SLOTS", "RUNS", "PRICE", "ADDRESS"], ...rows]));
}
