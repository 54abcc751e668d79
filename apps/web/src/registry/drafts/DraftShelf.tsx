import { Link } from "@tanstack/react-router";
import { PencilLine } from "lucide-react";
import { Age } from "../../design/Age.tsx";
import { useDrafts } from "./use-drafts.ts";

/** The user's uncommitted work, to go on with. */
export function DraftShelf() {
  const drafts = useDrafts();
  if (drafts.length === 0) return null;
  return (
    <section aria-label="Your uncommitted drafts" className="mb-6">
      <h2 className="mb-2 font-medium text-faint">Your uncommitted drafts</h2>
      <ul className="grid grid-cols-1 gap-x-4 gap-y-2 sm:grid-cols-2 md:grid-cols-3 xl:grid-cols-4">
        {drafts.map(({ id, branch, title, isNew, updatedAt }) => (
          <li key={`${id}@${branch}`}>
            <Link
              to="/templates/$id/edit"
              params={{ id }}
              search={{ ref: branch }}
              className="card flex items-center gap-3 p-2.5 pr-3.5 transition-[border-color] hover:border-faint"
            >
              <span className="grid size-9 flex-none place-items-center rounded-lg bg-accent/10 text-accent">
                <PencilLine size={16} />
              </span>
              <span className="min-w-0 flex-1">
                <span className="block truncate font-semibold">{title.trim() || id}</span>
                <span className="flex justify-between gap-3 text-faint text-xs">
                  <span className="truncate">{isNew ? "New template" : `On ${branch}`}</span>
                  <Age at={updatedAt} />
                </span>
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
