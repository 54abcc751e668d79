import { accessRouter } from "../access/router.ts";
import { assetsRouter } from "../assets/router.ts";
import { auditRouter } from "../audit/router.ts";
import { backendsRouter } from "../backends/router.ts";
import { batchesRouter } from "../batches/router.ts";
import { dependenciesRouter } from "../dependencies/router.ts";
import { draftsRouter } from "../drafts/router.ts";
import { filesRouter } from "../files/router.ts";
import { historyRouter } from "../history/router.ts";
import { libraryRouter } from "../library/router.ts";
import { peopleRouter } from "../people/router.ts";
import { registryRouter } from "../registry/router.ts";
import { retentionRouter } from "../retention/router.ts";
import { reviewsRouter } from "../reviews/router.ts";
import { runsRouter } from "../runs/router.ts";
import { tokensRouter } from "../tokens/router.ts";
import { usageRouter } from "../usage/router.ts";
import { router } from "./trpc.ts";

/** Everything that the web app and the CLI can ask. */
export const appRouter = router({
  access: accessRouter,
  assets: assetsRouter,
  backends: backendsRouter,
  dependencies: dependenciesRouter,
  drafts: draftsRouter,
  files: filesRouter,
  history: historyRouter,
  registry: registryRouter,
  runs: runsRouter,
  library: libraryRouter,
  batches: batchesRouter,
  usage: usageRouter,
  retention: retentionRouter,
  people: peopleRouter,
  tokens: tokensRouter,
  audit: auditRouter,
  reviews: reviewsRouter,
});

/** The type by which clients know the procedures. */
export type AppRouter = typeof appRouter;
