import { useState } from "react";
import { useKeptText } from "../use-kept-text.ts";

/** A review's title, description and reviewers while they are edited. */
export type Wording = ReturnType<typeof useWording>;

/** Edits a review's wording, keeping its texts under `name`. `changed` leaves out what was not touched. */
export function useWording(name: string, initial: { title: string; description: string; reviewers: string[] }) {
  const [title, setTitle] = useKeptText(`${name} title`);
  const [description, setDescription] = useKeptText(`${name} description`);
  const [reviewers, setReviewers] = useState<string[]>();
  return {
    title: title ?? initial.title,
    description: description ?? initial.description,
    reviewers: reviewers ?? initial.reviewers,
    changed: { title, description, reviewers },
    setTitle,
    setDescription,
    setReviewers,
    forget() {
      setTitle(undefined);
      setDescription(undefined);
    },
  };
}
