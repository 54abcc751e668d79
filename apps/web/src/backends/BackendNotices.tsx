import type { BackendView } from "@gesso/api";
import { Link } from "@tanstack/react-router";
import { plural } from "../design/format.ts";
import { Notice } from "../design/Notice.tsx";

/** What is wrong with a backend, if anything is. */
export function BackendNotices({ backend: { name, health, trouble, broken } }: { backend: BackendView }) {
  return (
    <>
      {!health.up && <Notice tone="bad">{health.message}</Notice>}
      {health.up && trouble && (
        <Notice tone="warn" title="Runs are kept from it for now">
          {trouble}
        </Notice>
      )}
      {broken.length > 0 && (
        <Notice tone="warn">
          A change to it broke {plural(broken.length, "approved template")}.{" "}
          <Link to="/backends/$name" params={{ name }} search={{ tab: "changes" }} className="link relative">
            See what changed
          </Link>
        </Notice>
      )}
    </>
  );
}
