import { ROOT } from "../support/cli.ts";

/** The built command: this repository's, or another build to compare it with. */
export const BIN = process.env.BENCH_BIN ?? `${ROOT}apps/cli/dist/gesso.mjs`;

/** The environment, without what would change a limit or slow Node's start on both sides of a comparison. */
export function plainEnv() {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(GESSO|NODE)_/.test(name)));
}
