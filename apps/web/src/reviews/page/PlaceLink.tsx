import { Link } from "@tanstack/react-router";
import type { ComponentProps } from "react";
import { type ReviewPlace, useReview } from "./use-review.ts";

/** A link to a place in the review on show. */
export function PlaceLink({ place, ...rest }: { place: ReviewPlace } & Omit<ComponentProps<"a">, "href" | "ref">) {
  const number = String(useReview().review.number);
  return <Link {...rest} to="/reviews/$number" params={{ number }} search={place} activeOptions={{ exact: true }} />;
}
