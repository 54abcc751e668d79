import { useQueryClient } from "@tanstack/react-query";
import { useTRPC } from "../shell/api.ts";

/** What to do after a change to anyone, who may be the person signed in. */
export function usePeopleChanged(): () => Promise<void> {
  const { people, access } = useTRPC();
  const queryClient = useQueryClient();
  return async () => {
    // First, so that an admin who has stepped down is not refused a list that is no longer on show.
    await queryClient.invalidateQueries(access.me.queryFilter());
    await new Promise((rendered) => setTimeout(rendered));
    await queryClient.invalidateQueries(people.pathFilter());
  };
}
