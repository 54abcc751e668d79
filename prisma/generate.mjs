// Generates the Prisma client. The CLI would first download a schema engine that `generate` never runs,
// so it is pointed at a file that exists.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const prisma = createRequire(import.meta.url).resolve("prisma/build/index.js");
const schema = fileURLToPath(new URL("schema.prisma", import.meta.url));
const { status } = spawnSync(process.execPath, [prisma, "generate", "--schema", schema], {
  stdio: "inherit",
  env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" },
});
process.exit(status ?? 1);
