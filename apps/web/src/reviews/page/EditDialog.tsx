import { Button } from "../../design/Button.tsx";
import { Dialog, DialogActions } from "../../design/Dialog.tsx";
import { Notice } from "../../design/Notice.tsx";
import { useWording } from "../request/use-wording.ts";
import { WordingFields } from "../request/WordingFields.tsx";
import { useReviewAction } from "../use-review-action.ts";
import { useReview } from "./use-review.ts";

/** Changes a review's title, description and reviewers. Only Cancel throws away what was typed. */
export function EditDialog({ onClose }: { onClose: () => void }) {
  const { number, title, description, stances, author } = useReview().review;
  const reviewers = stances.filter(({ requested }) => requested).map(({ id }) => id);
  const wording = useWording(String(number), { title, description, reviewers });
  const finish = () => {
    wording.forget();
    onClose();
  };
  const save = useReviewAction(({ reviews }) => reviews.update.mutate({ number, ...wording.changed }), finish);
  return (
    <Dialog
      title={`Edit review #${number}`}
      description="Say what to look for, and whom to ask."
      wide
      onClose={onClose}
    >
      <form
        className="flex min-h-0 flex-col"
        onSubmit={(event) => {
          event.preventDefault();
          save.run();
        }}
      >
        <div className="space-y-4 overflow-y-auto px-5 pb-5">
          <WordingFields wording={wording} authorId={author.id} />
          {save.error && <Notice tone="bad">{save.error}</Notice>}
        </div>
        <DialogActions>
          <Button onClick={finish}>Cancel</Button>
          <Button type="submit" variant="primary" busy={save.busy}>
            Save
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
