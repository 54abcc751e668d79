import type { Tally, Usage } from "@gesso/api";
import { formatTable, plain, print, printJson, printNote } from "../../print.ts";
import { connect, type ServerOptions } from "../connect.ts";
import { formatSpan } from "./format.ts";

interface UsageOptions extends ServerOptions {
  by: keyof Usage["by"];
  since?: string;
  until?: string;
  csv?: boolean;
}

/** `gesso usage` */
export async function usage(template: string | undefined, options: UsageOptions): Promise<void> {
  const { by, since, until } = options;
  const server = await connect(options);
  if (options.csv) {
    const given = Object.entries({ by, since, until, template }).filter((pair): pair is [string, string] =>
      Boolean(pair[1]),
    );
    const table = Buffer.from(await (await server.rest(`/v1/usage.csv?${new URLSearchParams(given)}`)).arrayBuffer());
    return void process.stdout.write(process.stdout.isTTY ? plain(table.toString()) : table);
  }
  const found = await server.api.usage.get.query({ since, until, template });
  if (options.json) return printJson(found);
  const span = `from ${found.since} to ${found.until}, UTC`;
  if (found.total.runs === 0) return printNote(`No run ended ${span}.`);

  const money = (amount: number) => (amount > 0 ? `${amount.toFixed(amount < 0.1 ? 4 : 2)} ${found.currency}` : "");
  const cells = ({ runs, failed, cached, gpuMs, cost, savedMs, savedCost }: Tally) => [
    ...[runs, failed, cached].map(String),
    formatSpan(gpuMs),
    money(cost),
    [savedMs > 0 ? formatSpan(savedMs) : "", money(savedCost)].filter(Boolean).join(", "),
  ];
  const lines = found.by[by].map((line) => [line.name, ...cells(line)]);
  print(
    formatTable([
      [by, "runs", "failed", "cached", "GPU time", "cost", "cache saved"],
      ...lines,
      ["total", ...cells(found.total)],
    ]),
  );
  const { unpricedMs } = found.total;
  printNote(
    `Runs that ended ${span}.${unpricedMs > 0 ? ` ${formatSpan(unpricedMs)} was on backends with no price.` : ""}`,
  );
}
