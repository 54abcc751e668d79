import { Link, type RouteComponent, useParams } from "@tanstack/react-router";
import { Eye } from "lucide-react";
import { buttonClass } from "../design/Button.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { useTitle } from "../shell/Page.tsx";
import { useMe } from "./use-me.ts";

/** A page of a template that tells a viewer why it is closed. `doing` names its job: "Editing". */
export function forAuthors(doing: string, Page: RouteComponent): RouteComponent {
  const Guarded = () => (useMe().can("author") ? <Page /> : <Closed title={`${doing} is for authors`} />);
  return Object.assign(Guarded, { preload: () => Promise.resolve(Page.preload?.()) });
}

function Closed({ title }: { title: string }) {
  const { id = "" } = useParams({ strict: false });
  useTitle(title);
  const back = (
    <Link to="/templates/$id" params={{ id }} className={buttonClass({ variant: "primary" })}>
      View the template
    </Link>
  );
  return (
    <EmptyState isPage icon={Eye} title={title} action={back}>
      As a viewer you can look at every template, run and review, and comment. An admin can make you an author.
    </EmptyState>
  );
}
