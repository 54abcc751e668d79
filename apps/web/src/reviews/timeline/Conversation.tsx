import { useMe } from "../../access/use-me.ts";
import { Avatar } from "../../design/Avatar.tsx";
import { plural } from "../../design/format.ts";
import { Notice } from "../../design/Notice.tsx";
import { Section } from "../../design/Section.tsx";
import { readFailure } from "../../shell/read-failure.ts";
import { useReview } from "../page/use-review.ts";
import { Composer } from "../threads/Composer.tsx";
import { ThreadCard } from "../threads/ThreadCard.tsx";
import { Step } from "./Step.tsx";

/** All that happened and was said in a review, oldest first, and a field to say more. */
export function Conversation() {
  const { review, seen, threads, threadsError } = useReview();
  const { number, timeline, openThreads } = review;
  const items = [
    ...timeline.map((step) => ({ key: `step ${step.id}`, time: step.time, view: <Step step={step} /> })),
    ...threads.map((thread) => ({
      key: `thread ${thread.id}`,
      time: thread.comments[0]?.time ?? "",
      view: <ThreadCard thread={thread} />,
    })),
  ].sort((a, b) => a.time.localeCompare(b.time));
  const unresolved = openThreads > 0 && <span className="text-soft text-xs">{plural(openThreads, "open thread")}</span>;
  return (
    <Section title="Conversation" aside={unresolved}>
      {Boolean(threadsError) && (
        <Notice tone="bad" title="The comments could not be loaded" className="mb-3">
          {readFailure(threadsError).message}
        </Notice>
      )}
      <ol className="relative space-y-3 before:absolute before:inset-y-2 before:left-5.5 before:w-px before:bg-edge">
        {items.map(({ key, view }) => (
          <li key={key} className="relative">
            {view}
          </li>
        ))}
      </ol>
      <div className="mt-4 flex gap-2.5 border-t pt-4 pl-2">
        <Avatar name={useMe().name} size={28} />
        <Composer
          name="review"
          label="Write a comment"
          submit="Comment"
          send={({ reviews }, body) => reviews.comment.mutate({ number, seen, anchor: { type: "review" }, body })}
        />
      </div>
    </Section>
  );
}
