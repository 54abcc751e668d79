import type { Role } from "@gesso/api";
import { useQuery } from "@tanstack/react-query";
import { useTRPC } from "../shell/api.ts";

const RANKS: Record<Role | "app", number> = { app: 0, viewer: 1, author: 2, reviewer: 3, admin: 4 };

/** Who is signed in. `can` only decides what to offer: the server has the last word. */
export function useMe() {
  const { data: me } = useQuery({ ...useTRPC().access.me.queryOptions(), refetchOnMount: false });
  const role = me?.role ?? "app";
  return { id: me?.id ?? "", name: me?.name ?? "", role, can: (least: Role) => RANKS[role] >= RANKS[least] };
}
