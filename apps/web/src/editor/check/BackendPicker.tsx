import { mergeCatalogs } from "@gesso/graph-core";
import { skipToken, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { ChevronDown, FlaskConical, LoaderCircle, Plus, RefreshCw, Server, ServerOff } from "lucide-react";
import { useEffect, useState } from "react";
import { Only } from "../../access/Only.tsx";
import { Button } from "../../design/Button.tsx";
import { Menu, MenuChoices, MenuItem } from "../../design/Menu.tsx";
import { useTRPC, useTRPCClient } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { recall, remember } from "../../shell/remember.ts";
import { useEditor, useEditorState } from "../store/use-editor.ts";

const SANDBOX = "sandbox";
// A catalog is megabytes, so it is not fetched again each time that the window gets the focus.
const LARGE = { staleTime: 60_000, refetchOnWindowFocus: false };
const RETRY_MS = 15_000;

/** Chooses the backend that the draft is checked against and run on, and fetches what the nodes are drawn from. */
export function BackendPicker() {
  const [editor, trpc, navigate] = [useEditor(), useTRPC(), useNavigate()];
  const [client, queryClient] = [useTRPCClient(), useQueryClient()];
  const [wanted, setWanted] = useState(() => recall("backend"));
  const isPainted = useEditorState((state) => state.isPainted);
  const names = useQuery(trpc.backends.names.queryOptions()).data?.map((backend) => backend.name);
  const name = names && ([...names, SANDBOX].find((each) => each === wanted) ?? names[0] ?? SANDBOX);
  const authoring = useQuery(trpc.backends.authoringCatalog.queryOptions(undefined, { ...LARGE, enabled: isPainted }));
  const own = useQuery(
    trpc.backends.catalog.queryOptions(name && isPainted ? { name } : skipToken, {
      ...LARGE,
      refetchInterval: ({ state }) => (state.error || state.data?.isDown ? RETRY_MS : false),
    }),
  );

  const refresh = useMutation({
    async mutationFn(name: string) {
      const fresh = await client.backends.catalog.query({ name, fresh: true });
      queryClient.setQueryData(trpc.backends.catalog.queryKey({ name }), fresh);
      await authoring.refetch();
    },
    onError: (error) => editor.notify("error", readFailure(error).message),
  });

  const [known, theirs, isSandbox] = [authoring.data, own.data?.catalog, own.data?.isSandbox ?? false];
  const hasFailed = own.isError;
  useEffect(() => {
    if (!isPainted || !name || !known) return;
    const catalog = mergeCatalogs(...(theirs ? [theirs] : []), known, editor.state.catalog);
    // Of a backend that never answered nothing is known, so the draft is checked against every known class.
    const basis = theirs ?? (hasFailed ? catalog : undefined);
    editor.show({ catalog, backend: basis && { name, isSandbox, catalog: basis } });
  }, [editor, isPainted, name, known, theirs, isSandbox, hasFailed]);

  const failure = own.error ?? authoring.error;
  const isDown = Boolean(failure || own.data?.isDown);
  const label = name === SANDBOX ? "Sandbox" : (name ?? "Backend");
  const isLoading = refresh.isPending || (!isDown && own.isPending);
  const Icon = isLoading ? LoaderCircle : isDown ? ServerOff : name === SANDBOX ? FlaskConical : Server;
  const choose = (chosen: string) => {
    remember("backend", chosen);
    setWanted(chosen);
  };
  return (
    <Menu
      trigger={
        <Button variant="ghost" aria-label={`Backend: ${label}${isDown ? ", down" : ""}`} className="max-w-56">
          <Icon size={15} className={isLoading ? "animate-spin" : isDown ? "text-warn" : undefined} />
          <span className="truncate">{label}</span>
          {isDown && <span className="text-warn">is down</span>}
          <ChevronDown size={14} className="text-faint" />
        </Button>
      }
    >
      <p className="wrap-anywhere px-2 py-1.5 text-soft text-xs">
        {failure
          ? readFailure(failure).message
          : isDown
            ? `${label} does not answer. The draft is checked against what it last had.`
            : "The draft is checked against this backend, and runs on it."}
      </p>
      <MenuChoices
        value={name ?? ""}
        onChange={choose}
        choices={[
          ...(names ?? []).map((each) => ({ value: each, label: each, icon: Server })),
          { value: SANDBOX, label: "Sandbox (placeholders)", icon: FlaskConical },
        ]}
      />
      <div className="my-1 border-t" />
      <MenuItem icon={RefreshCw} onSelect={() => name && refresh.mutate(name)}>
        Refresh nodes and models
      </MenuItem>
      <Only least="admin">
        <MenuItem icon={Plus} onSelect={() => void navigate({ to: "/backends" })}>
          Connect a ComfyUI
        </MenuItem>
      </Only>
    </Menu>
  );
}
