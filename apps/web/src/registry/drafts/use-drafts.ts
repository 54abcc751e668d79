import { useQuery } from "@tanstack/react-query";
import { useMe } from "../../access/use-me.ts";
import { openUnsent } from "../../editor/draft/unsent.ts";
import { type Answers, useTRPCClient } from "../../shell/api.ts";

/** Uncommitted work in a list. */
export type ListedDraft = Answers["drafts"]["list"][number];

/** The user's drafts, the latest first, with those that a closed tab left in this browser alone. */
export function useDrafts(): ListedDraft[] {
  const { drafts } = useTRPCClient();
  const { id: user, can } = useMe();
  const { data = [] } = useQuery({
    queryKey: ["drafts", user],
    enabled: can("author"),
    staleTime: 0,
    gcTime: 0,
    async queryFn() {
      // The browser first: an edit that is being sent leaves it only once the server has it.
      const unsent = (await openUnsent().list(user)).map(({ id, branch, template, synced, updatedAt }) => {
        return { id, branch, title: template.title, isNew: synced.base === null, updatedAt };
      });
      const all = [...(await drafts.list.query({})), ...unsent];
      const byBranch = new Map(all.map((draft) => [`${draft.id}@${draft.branch}`, draft]));
      return [...byBranch.values()].sort((a, b) => b.updatedAt.localeCompare(a.updatedAt));
    },
  });
  return data;
}
