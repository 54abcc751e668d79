// `pnpm migration NAME` writes the SQL that takes migrated.prisma to schema.prisma.
// With no name, it only checks that there is none to write.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";

const here = (path) => new URL(path, import.meta.url);

async function startEngine(schema) {
  const glue = import.meta.resolve("@prisma/schema-engine-wasm/schema_engine_bg");
  const wasm = readFileSync(new URL("schema_engine_bg.wasm", glue));
  const { instance } = await WebAssembly.instantiate(wasm, { "./schema_engine_bg.js": bindings });
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
  // Comparing two schemas asks the database nothing, but the engine wants an adapter.
  const names = { provider: "sqlite", adapterName: "none" };
  const connect = async () => ({
    ...names,
    queryRaw: async () => ({ columnNames: [], columnTypes: [], rows: [] }),
    executeRaw: async () => 0,
    executeScript: async () => {},
    startTransaction: async () => {},
    dispose: async () => {},
  });
  const adapter = bindMigrationAwareSqlAdapterFactory({ ...names, connect, connectToShadowDb: connect });
  return bindings.SchemaEngine.new({ datamodels: [["schema.prisma", schema]] }, () => {}, adapter);
}

function side(file) {
  if (!existsSync(here(file))) return { tag: "empty" };
  return { tag: "schemaDatamodel", files: [{ path: file, content: readFileSync(here(file), "utf8") }] };
}

const [name] = process.argv.slice(2);
const schema = readFileSync(here("schema.prisma"), "utf8");
const engine = await startEngine(schema);
const { exitCode, stdout } = await engine.diff({
  from: side("migrated.prisma"),
  to: side("schema.prisma"),
  script: true,
  exitCode: true,
  filters: { externalTables: [], externalEnums: [] },
});

if (exitCode === 0) {
  console.log("The migrations match the schema.");
} else if (name) {
  const file = `migrations/${String(readdirSync(here("migrations")).length + 1).padStart(4, "0")}_${name}.sql`;
  writeFileSync(here(file), stdout);
  writeFileSync(here("migrated.prisma"), schema);
  console.log(`Wrote prisma/${file}.`);
} else {
  console.error(`The schema has changes with no migration. Run \`pnpm migration NAME\` to write:\n\n${stdout}`);
  process.exitCode = 1;
}
