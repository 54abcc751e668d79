import type { ReviewCard } from "@gesso/api";
import { useQuery } from "@tanstack/react-query";
import { useTRPC } from "../../shell/api.ts";

/** A template's newest open reviews, once they have come. */
export function useOpenReviews(template: string): ReviewCard[] | undefined {
  return useQuery(useTRPC().reviews.list.queryOptions({ template, state: "open" })).data?.items;
}
