import { useQuery } from "@tanstack/react-query";
import { Outlet, useRouter } from "@tanstack/react-router";
import { useEffect } from "react";
import { Logo } from "../design/Logo.tsx";
import { ImportProvider } from "../registry/import/ImportProvider.tsx";
import { useTRPC } from "./api.ts";
import { ErrorState } from "./ErrorState.tsx";
import { TopBar } from "./TopBar.tsx";

/** What is around every page that needs a credential. Without one, it sends the visitor to sign in. */
export function Shell() {
  const router = useRouter();
  const me = useQuery(useTRPC().access.me.queryOptions());
  const isSignedOut = me.data === null;

  useEffect(() => {
    const { href, pathname } = router.state.location;
    if (!isSignedOut || pathname === "/sign-in") return;
    void router.navigate({ to: "/sign-in", search: { next: href === "/" ? undefined : href }, replace: true });
  }, [isSignedOut, router]);

  if (!me.data) {
    return (
      <main className="grid min-h-dvh place-items-center">
        {me.error ? (
          <ErrorState error={me.error} onRetry={me.refetch} />
        ) : (
          <span role="status" aria-label="Loading" className="animate-pulse">
            <Logo size={36} />
          </span>
        )}
      </main>
    );
  }
  return (
    <ImportProvider>
      <div className="flex min-h-dvh flex-col">
        <a href="#page" className="fixed -top-20 left-2 z-50 rounded-md bg-raised px-3 py-1.5 shadow-float focus:top-2">
          Skip to the page
        </a>
        <TopBar userName={me.data.name} />
        <main id="page" tabIndex={-1} className="flex flex-1 flex-col outline-none">
          <Outlet />
        </main>
      </div>
    </ImportProvider>
  );
}
