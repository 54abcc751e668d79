import { Link } from "@tanstack/react-router";
import { useMe } from "../access/use-me.ts";

/** Begins a sentence about connecting a ComfyUI, which only an admin can do. */
export function ConnectLink() {
  if (!useMe().can("admin")) return "Ask an admin to connect a ComfyUI";
  return (
    <Link to="/backends" className="link">
      Connect a ComfyUI
    </Link>
  );
}
