import { Link } from "@tanstack/react-router";
import { PencilLine } from "lucide-react";
import { Badge } from "../../design/Badge.tsx";
import { useDrafts } from "./use-drafts.ts";

/** A link to each of the user's drafts of a template. */
export function DraftLinks({ id }: { id: string }) {
  return useDrafts()
    .filter((draft) => draft.id === id)
    .map(({ branch }) => (
      <Link
        key={branch}
        to="/templates/$id/edit"
        params={{ id }}
        search={{ ref: branch }}
        className="flex max-w-64 rounded-full hover:brightness-90"
      >
        <Badge tone="accent" icon={PencilLine}>
          Uncommitted edits on {branch}
        </Badge>
      </Link>
    ));
}
