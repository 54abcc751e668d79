import {
  createRootRoute,
  createRoute,
  createRouter,
  lazyRouteComponent,
  redirect,
  stringifySearchWith,
} from "@tanstack/react-router";
import { forAuthors } from "../access/for-authors.tsx";
import { SignInPage } from "../access/SignInPage.tsx";
import { BackendsPage } from "../backends/BackendsPage.tsx";
import { openingQuery } from "../editor/draft/opening-query.ts";
import { ChooseTemplatePage } from "../generate/ChooseTemplatePage.tsx";
import { GeneratePage } from "../generate/GeneratePage.tsx";
import { FILTER_KEYS } from "../library/library-search.ts";
import { RegistryPage } from "../registry/RegistryPage.tsx";
import { RunPage } from "../runs/RunPage.tsx";
import { RunsPage } from "../runs/RunsPage.tsx";
import type { Api } from "./api.ts";
import { CrashPage, NotFoundPage } from "./ErrorState.tsx";
import { Shell } from "./Shell.tsx";

declare module "@tanstack/react-router" {
  interface Register {
    router: ReturnType<typeof createAppRouter>;
  }
}

const DIFF_PLACE = ["change", "inside", "view"] as const;

/** Every page and its URL. */
export function createAppRouter(api: Api) {
  const root = createRootRoute();
  const signIn = createRoute({
    getParentRoute: () => root,
    path: "/sign-in",
    validateSearch: texts("next"),
    component: SignInPage,
  });
  const join = createRoute({
    getParentRoute: () => root,
    path: "/join",
    component: lazyRouteComponent(() => import("../access/JoinPage.tsx"), "JoinPage"),
  });
  const reset = createRoute({
    getParentRoute: () => root,
    path: "/reset",
    component: lazyRouteComponent(() => import("../access/ResetPage.tsx"), "ResetPage"),
  });
  const app = createRoute({ getParentRoute: () => root, id: "app", component: Shell });
  const getParentRoute = () => app;
  const settings = createRoute({
    getParentRoute,
    path: "/settings",
    component: lazyRouteComponent(() => import("../settings/SettingsPage.tsx"), "SettingsPage"),
  });
  const inSettings = { getParentRoute: () => settings };
  const pages = app.addChildren([
    settings.addChildren([
      createRoute({
        ...inSettings,
        path: "/account",
        component: lazyRouteComponent(() => import("../people/AccountPage.tsx"), "AccountPage"),
      }),
      createRoute({
        ...inSettings,
        path: "/people",
        component: lazyRouteComponent(() => import("../people/PeoplePage.tsx"), "PeoplePage"),
      }),
      createRoute({
        ...inSettings,
        path: "/tokens",
        validateSearch: texts("template"),
        component: lazyRouteComponent(() => import("../tokens/TokensPage.tsx"), "TokensPage"),
      }),
      createRoute({
        ...inSettings,
        path: "/audit",
        validateSearch: texts("who", "action", "template", "since", "until", "text"),
        component: lazyRouteComponent(() => import("../audit/AuditPage.tsx"), "AuditPage"),
      }),
      createRoute({ ...inSettings, path: "/", beforeLoad: () => redirect({ href: "/settings/account", throw: true }) }),
    ]),
    createRoute({ getParentRoute, path: "/", validateSearch: texts("q"), component: RegistryPage }),
    createRoute({
      getParentRoute,
      path: "/templates/$id",
      validateSearch: texts("ref", "tab", "node", "inside"),
      component: lazyRouteComponent(() => import("../registry/TemplatePage.tsx"), "TemplatePage"),
    }),
    createRoute({
      getParentRoute,
      path: "/templates/$id/edit",
      validateSearch: texts("ref", "inside", "node"),
      // A draft is fetched when it is opened and never sooner, or it could be stale.
      preload: false,
      gcTime: 0,
      // The draft is on its way while the editor's code loads. One that comes quickly needs no skeleton to flash first.
      async loader({ params: { id }, location, cause }) {
        const { ref } = texts("ref")(location.search);
        if (cause !== "enter") return;
        const opening = api.queryClient.prefetchQuery(openingQuery(api.client, { id, ref }));
        await Promise.race([opening, new Promise((resolve) => setTimeout(resolve, 200))]);
      },
      component: forAuthors(
        "Editing",
        lazyRouteComponent(() => import("../editor/EditPage.tsx"), "EditPage"),
      ),
    }),
    createRoute({
      getParentRoute,
      path: "/templates/$id/compare",
      validateSearch: texts("before", "after", ...DIFF_PLACE),
      component: lazyRouteComponent(() => import("../diff/ComparePage.tsx"), "ComparePage"),
    }),
    createRoute({
      getParentRoute,
      path: "/templates/$id/merge",
      validateSearch: texts("from", "revert", "into", "conflict", ...DIFF_PLACE),
      component: forAuthors(
        "Merging",
        lazyRouteComponent(() => import("../merge/MergePage.tsx"), "MergePage"),
      ),
    }),
    createRoute({
      getParentRoute,
      path: "/compare",
      validateSearch: texts(...DIFF_PLACE),
      component: lazyRouteComponent(() => import("../diff/CompareFilesPage.tsx"), "CompareFilesPage"),
    }),
    createRoute({
      getParentRoute,
      path: "/library",
      validateSearch: texts(...FILTER_KEYS, "run", "file"),
      component: lazyRouteComponent(() => import("../library/LibraryPage.tsx"), "LibraryPage"),
    }),
    createRoute({
      getParentRoute,
      path: "/generate",
      validateSearch: texts("q"),
      component: forAuthors("Generating", ChooseTemplatePage),
    }),
    createRoute({
      getParentRoute,
      path: "/generate/$id",
      validateSearch: texts("ref", "run", "file", "set", "by", "from", "input", "into"),
      component: forAuthors("Generating", GeneratePage),
    }),
    createRoute({
      getParentRoute,
      path: "/reviews",
      validateSearch: texts("template", "state"),
      component: lazyRouteComponent(() => import("../reviews/list/ReviewsPage.tsx"), "ReviewsPage"),
    }),
    createRoute({
      getParentRoute,
      path: "/reviews/new",
      validateSearch: texts("template", "source", "target"),
      component: lazyRouteComponent(() => import("../reviews/request/NewReviewPage.tsx"), "NewReviewPage"),
    }),
    createRoute({
      getParentRoute,
      path: "/reviews/$number",
      validateSearch: texts("tab", "thread", "pair", "mode", "zoom", "since", ...DIFF_PLACE),
      component: lazyRouteComponent(() => import("../reviews/page/ReviewPage.tsx"), "ReviewPage"),
    }),
    createRoute({
      getParentRoute,
      path: "/runs",
      validateSearch: texts("template", "status", "caller", "backend", "text", "since", "until", "pinned"),
      component: RunsPage,
    }),
    createRoute({ getParentRoute, path: "/runs/$id", validateSearch: texts("file"), component: RunPage }),
    createRoute({ getParentRoute, path: "/backends", component: BackendsPage }),
    createRoute({
      getParentRoute,
      path: "/backends/$name",
      validateSearch: texts("tab", "q", "folder", "model"),
      component: lazyRouteComponent(() => import("../backends/BackendPage.tsx"), "BackendPage"),
    }),
    createRoute({
      getParentRoute,
      path: "/batches",
      validateSearch: texts("template"),
      component: lazyRouteComponent(() => import("../batches/BatchesPage.tsx"), "BatchesPage"),
    }),
    createRoute({
      getParentRoute,
      path: "/batches/new",
      validateSearch: texts("template", "ref", "from", "mode"),
      component: lazyRouteComponent(() => import("../batches/NewBatchPage.tsx"), "NewBatchPage"),
    }),
    createRoute({
      getParentRoute,
      path: "/batches/$id",
      validateSearch: texts("view", "status", "across"),
      component: lazyRouteComponent(() => import("../batches/BatchPage.tsx"), "BatchPage"),
    }),
    createRoute({
      getParentRoute,
      path: "/usage",
      validateSearch: texts("by", "since", "until", "template", "range"),
      component: lazyRouteComponent(() => import("../usage/UsagePage.tsx"), "UsagePage"),
    }),
    createRoute({
      getParentRoute,
      path: "/queue",
      component: lazyRouteComponent(() => import("../queue/QueuePage.tsx"), "QueuePage"),
    }),
    createRoute({
      getParentRoute,
      path: "/runs/compare",
      validateSearch: texts("before", "after", "pair", "mode", "zoom"),
      component: lazyRouteComponent(() => import("../runs/compare/CompareRunsPage.tsx"), "CompareRunsPage"),
    }),
    createRoute({
      getParentRoute,
      path: "/cli",
      component: lazyRouteComponent(() => import("../access/CliLoginPage.tsx"), "CliLoginPage"),
    }),
    createRoute({ getParentRoute, path: "$", component: NotFoundPage }),
  ]);
  return createRouter({
    routeTree: root.addChildren([signIn, join, reset, pages]),
    defaultPreload: "intent",
    defaultErrorComponent: CrashPage,
    scrollRestoration: true,
    // By default values are read as JSON, which would make a number of the revision 1234e56.
    parseSearch: (search) => Object.fromEntries(new URLSearchParams(search)),
    stringifySearch: stringifySearchWith(String),
  });
}

function texts<Key extends string>(...keys: Key[]) {
  return (search: Record<string, unknown>) => {
    const kept: { [K in Key]?: string } = {};
    for (const key of keys) {
      const value = search[key];
      kept[key] = typeof value === "string" && value !== "" ? value : undefined;
    }
    return kept;
  };
}
