import { useQuery } from "@tanstack/react-query";
import { useTRPC } from "../../shell/api.ts";
import { useLiveUpdates } from "../use-live-updates.ts";
import { Count } from "./Count.tsx";

/** How many reviews wait for whoever is signed in. It is on every page, so it holds the one stream of changes. */
export function InboxCount() {
  useLiveUpdates();
  const { data } = useQuery(useTRPC().reviews.inbox.queryOptions());
  return <Count of={data?.length ?? 0} meaning="waiting for you" />;
}
