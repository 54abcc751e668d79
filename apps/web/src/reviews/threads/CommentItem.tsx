import type { ThreadView } from "@gesso/api";
import { PencilLine } from "lucide-react";
import { useMe } from "../../access/use-me.ts";
import { Age } from "../../design/Age.tsx";
import { Avatar } from "../../design/Avatar.tsx";
import { IconButton } from "../../design/Button.tsx";
import { Prose } from "../Prose.tsx";
import { useReview } from "../page/use-review.ts";
import { useKeptText } from "../use-kept-text.ts";
import { Composer } from "./Composer.tsx";

/** One comment, which its author can edit. */
export function CommentItem({ comment }: { comment: ThreadView["comments"][number] }) {
  const { id, author, body, time, edited } = comment;
  const name = `edit ${id}`;
  const [draft, setDraft] = useKeptText(`${useReview().review.number} ${name}`);
  const isMine = useMe().id === author.id;
  return (
    <li className="group/comment">
      <div className="flex h-6 items-center gap-2">
        <Avatar name={author.name} />
        <span className="truncate font-medium">{author.name}</span>
        <span className="mr-auto flex-none text-faint text-xs">
          <Age at={time} />
          {edited && " · edited"}
        </span>
        {isMine && draft === undefined && (
          <IconButton
            label="Edit this comment"
            icon={PencilLine}
            onClick={() => setDraft(body)}
            className="-mr-2 pointer-fine:opacity-0 focus-visible:opacity-100 group-hover/comment:opacity-100"
          />
        )}
      </div>
      <div className="mt-0.5 pl-7">
        {draft === undefined ? (
          <Prose text={body} />
        ) : (
          <Composer
            name={name}
            label="Edit the comment"
            submit="Save"
            initial={body}
            focus
            send={({ reviews }, text) => reviews.editComment.mutate({ comment: id, body: text })}
            onClose={() => setDraft(undefined)}
          />
        )}
      </div>
    </li>
  );
}
