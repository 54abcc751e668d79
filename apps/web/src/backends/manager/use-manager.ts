import { useQuery } from "@tanstack/react-query";
import { useMe } from "../../access/use-me.ts";
import { useTRPC } from "../../shell/api.ts";

/** What a backend's ComfyUI-Manager is doing. Only an admin is told, and only one caller should `watch`. */
export function useManager(name: string, { watch = false } = {}) {
  const { data } = useQuery(
    useTRPC().backends.manager.queryOptions(
      { name },
      {
        enabled: useMe().can("admin"),
        refetchInterval: ({ state }) => watch && (["busy", "down"].includes(state.data?.state ?? "") ? 1500 : 15_000),
      },
    ),
  );
  return { manager: data, isPresent: data?.state === "idle" || data?.state === "busy" };
}
