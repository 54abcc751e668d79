import { CliError, EXIT } from "../../cli-error.ts";
import { formatTable, print, printFinding, printJson, printNote } from "../../print.ts";
import { type Connection, connect, type ServerOptions } from "../connect.ts";
import { reportBackend } from "./report-backend.ts";

interface DoctorOptions extends ServerOptions {
  all?: boolean;
  model?: string;
}

/** `gesso doctor` */
export async function doctor(name: string | undefined, options: DoctorOptions): Promise<void> {
  const connection = await connect(options);
  if (options.model) return showMetadata(connection, { name, path: options.model, json: options.json });
  const report = await connection.api.backends.doctor.query({ name });
  if (!report.ok) process.exitCode = EXIT.finding;
  if (options.json) return printJson(report);
  for (const backend of report.backends) print(`${reportBackend(backend, options.all ?? false)}\n`);
  for (const finding of report.findings) printFinding(finding, process.stdout);
  if (report.ok) print("✓ Nothing wants attention.");
}

async function showMetadata(
  { api }: Connection,
  asked: { name?: string; path: string; json?: boolean },
): Promise<void> {
  const names = asked.name ? [asked.name] : (await api.backends.names.query()).map(({ name }) => name);
  for (const name of names) {
    const models = (await api.backends.inventory.query({ name }))?.models ?? [];
    const file = models.find((model) => [`${model.folder}/${model.name}`, model.name].includes(asked.path));
    if (!file) continue;
    const metadata = await api.backends.metadata.query({ name, folder: file.folder, model: file.name });
    if (asked.json) return printJson({ backend: name, ...file, metadata: metadata && Object.fromEntries(metadata) });
    return metadata ? print(formatTable(metadata)) : printNote(`${asked.path} on "${name}" has no metadata.`);
  }
  throw new CliError("not_found", `No model is called ${asked.path}. \`gesso doctor --all\` lists them.`);
}
