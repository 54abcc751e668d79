import { CloudOff, GitMerge, KeyRound } from "lucide-react";
import { lazy, Suspense, useState } from "react";
import { Button, buttonClass } from "../../design/Button.tsx";
import { Banner } from "./Banner.tsx";
import type { Clash } from "./draft-state.ts";
import { useDraft, useDraftState } from "./use-draft.ts";

const JoinDialog = lazy(async () => ({ default: (await import("../commit/JoinDialog.tsx")).JoinDialog }));

/** With no draft on the server, what this tab's edits clash with is the branch itself. */
const otherOf = ({ newer }: Clash) => (newer.stamp === null ? newer.branch : "the other tab");

/** Says why the draft is not reaching the server, and what to do. */
export function DraftBanner() {
  const sync = useDraft();
  const { failure, clash, isKept } = useDraftState();
  const [settling, setSettling] = useState<Clash>();
  const safety = isKept
    ? "Your edits are kept in this browser"
    : "This browser cannot store your edits, so keep the tab open. They are held";
  const choose = async () => {
    await sync.sync();
    setSettling(sync.state.clash);
  };
  const retry = (
    <Button size="sm" onClick={() => sync.sync()}>
      Try now
    </Button>
  );
  const signIn = (
    <a href="/sign-in" target="_blank" rel="noopener" className={buttonClass({ size: "sm" })}>
      Sign in
    </a>
  );
  const settle = (
    <Button size="sm" variant="primary" onClick={choose}>
      Choose what stays
    </Button>
  );
  return (
    <>
      {failure?.code === "unauthorized" ? (
        <Banner tone="warn" icon={KeyRound} title="You have been signed out." actions={signIn}>
          {safety} until you sign in again.
        </Banner>
      ) : failure?.code === "unreachable" ? (
        <Banner tone="warn" icon={CloudOff} title="No connection to Gesso." actions={retry}>
          {safety} until it answers. Trying again every few seconds.
        </Banner>
      ) : failure ? (
        <Banner tone="warn" icon={CloudOff} title="The draft could not be saved." actions={retry}>
          {failure.message} {safety} meanwhile.
        </Banner>
      ) : (
        clash && (
          <Banner
            tone="warn"
            icon={GitMerge}
            title={
              clash.newer.stamp === null
                ? `${clash.newer.branch} changed before these edits were saved.`
                : "This draft was also changed in another tab."
            }
            actions={settle}
          >
            Some of the edits conflict. Both versions are kept until you choose.
          </Banner>
        )
      )}
      {settling && (
        <Suspense>
          <JoinDialog
            title="Choose what stays"
            names={{ ours: "this tab", theirs: otherOf(settling) }}
            three={{ base: settling.base, ours: settling.ours, theirs: settling.newer.template }}
            onJoin={(template) => sync.settle(settling, template)}
            onClose={() => setSettling(undefined)}
          />
        </Suspense>
      )}
    </>
  );
}
