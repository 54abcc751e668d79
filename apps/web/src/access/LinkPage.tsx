import { useQuery } from "@tanstack/react-query";
import { Link, useLocation } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { Button, buttonClass } from "../design/Button.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { readFailure } from "../shell/read-failure.ts";
import { Entrance } from "./Entrance.tsx";

interface LinkPageProps<Found> {
  title: string;
  read: (input: { secret: string }) => Promise<Found>;
  lead: (found: Found) => ReactNode;
  children: (found: Found, secret: string) => ReactNode;
}

/** The page of a one-time link, whose secret is the URL's fragment. Looking at it does not use it up. */
export function LinkPage<Found>({ title, read, lead, children }: LinkPageProps<Found>) {
  const { pathname, hash: secret } = useLocation();
  const { data, error, refetch } = useQuery({
    queryKey: ["link", pathname, secret],
    queryFn: () => read({ secret }),
    enabled: secret !== "",
    staleTime: Number.POSITIVE_INFINITY,
    // Each look at a dead link counts as a failed sign-in.
    refetchOnWindowFocus: false,
  });
  const failure = error ? readFailure(error) : undefined;
  if (!secret || failure?.code === "unauthorized") {
    const cause = failure?.message ?? "Its last part is missing. Copy the whole link, with what follows the # sign.";
    return (
      <Entrance title="This link does not work" lead={cause}>
        <Link to="/sign-in" className={`${buttonClass({ size: "lg" })} w-full`}>
          Go to sign in
        </Link>
      </Entrance>
    );
  }
  return (
    <Entrance title={title} lead={data ? lead(data) : failure?.message}>
      {data && children(data, secret)}
      {!data && !failure && <Skeleton className="h-64" />}
      {!data && failure && (
        <Button size="lg" className="w-full" onClick={() => refetch()}>
          Try again
        </Button>
      )}
    </Entrance>
  );
}
