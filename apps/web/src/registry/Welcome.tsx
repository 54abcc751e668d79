import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { FlaskConical, X } from "lucide-react";
import { useState } from "react";
import { Only } from "../access/Only.tsx";
import { useMe } from "../access/use-me.ts";
import { buttonClass, IconButton } from "../design/Button.tsx";
import { useTRPC } from "../shell/api.ts";
import { recall, remember } from "../shell/remember.ts";
import { NewTemplateButton } from "./drafts/NewTemplateButton.tsx";

/** The next step for a newcomer, until a backend is connected or it is waved away. */
export function Welcome() {
  const backends = useQuery(useTRPC().backends.names.queryOptions()).data;
  const isAdmin = useMe().can("admin");
  const [isDismissed, setDismissed] = useState(() => recall("welcomed") !== undefined);
  if (isDismissed || backends?.length !== 0) return null;
  const dismiss = () => {
    remember("welcomed", "yes");
    setDismissed(true);
  };
  return (
    <aside
      aria-label="Getting started"
      className="card relative mb-4 flex flex-wrap items-center gap-3 py-3 pr-12 pl-3.5"
    >
      <span className="grid size-9 flex-none place-items-center rounded-lg bg-warn/10 text-warn max-sm:hidden">
        <FlaskConical size={17} />
      </span>
      <p className="flex-1 basis-64 text-soft">
        <strong className="block font-semibold text-ink">You are in the sandbox</strong>
        Try any template now, and it draws a placeholder. For real pictures,{" "}
        {isAdmin ? "point Gesso at your ComfyUI" : "ask an admin to connect a ComfyUI"}.
      </p>
      <NewTemplateButton>Start from an empty canvas</NewTemplateButton>
      <Only least="admin">
        <Link to="/backends" className={buttonClass()}>
          Connect a ComfyUI
        </Link>
      </Only>
      <IconButton
        label="Dismiss"
        icon={X}
        onClick={dismiss}
        className="absolute top-2 right-2 sm:top-1/2 sm:-translate-y-1/2"
      />
    </aside>
  );
}
