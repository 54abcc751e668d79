import { Link } from "@tanstack/react-router";
import { CircleAlert, Compass, RotateCw, Unplug } from "lucide-react";
import { Button, buttonClass } from "../design/Button.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { readFailure } from "./read-failure.ts";

/** Stands in for what could not be loaded. */
export function ErrorState({ error, onRetry }: { error: unknown; onRetry: () => void }) {
  const { code, message } = readFailure(error);
  if (code === "not_found" || code === "not_approved") return <NotFound message={message} />;
  return (
    <EmptyState
      icon={code === "unreachable" ? Unplug : CircleAlert}
      title={code === "unreachable" ? "No connection" : "This could not be loaded"}
      action={
        <Button icon={RotateCw} onClick={() => onRetry()}>
          Try again
        </Button>
      }
    >
      {message}
    </EmptyState>
  );
}

/** Stands in for a page that threw. */
export function CrashPage({ error }: { error: unknown }) {
  return <ErrorState error={error} onRetry={() => location.reload()} />;
}

/** The page of a URL that has none. */
export function NotFoundPage() {
  return <NotFound message="There is no page at this address. Check it for a slip." />;
}

function NotFound({ message }: { message: string }) {
  const home = (
    <Link to="/" className={buttonClass()}>
      Go to templates
    </Link>
  );
  return (
    <EmptyState icon={Compass} title="Nothing here" action={home}>
      {message}
    </EmptyState>
  );
}
