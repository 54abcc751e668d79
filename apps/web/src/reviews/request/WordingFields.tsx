import { useQuery } from "@tanstack/react-query";
import { Avatar } from "../../design/Avatar.tsx";
import { Field } from "../../design/Field.tsx";
import { useTRPC } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { Checkbox } from "../Checkbox.tsx";
import type { Wording } from "./use-wording.ts";

/** The fields for a review's title, description and reviewers. Its author is not among those offered. */
export function WordingFields({ wording, authorId }: { wording: Wording; authorId: string }) {
  const { title, description, reviewers, setTitle, setDescription, setReviewers } = wording;
  const people = useQuery(useTRPC().people.names.queryOptions());
  const offered = people.data?.filter(
    ({ id, role }) => reviewers.includes(id) || (id !== authorId && (role === "reviewer" || role === "admin")),
  );
  return (
    <>
      <Field label="Title">
        {(control) => (
          <input
            {...control}
            required
            maxLength={200}
            autoComplete="off"
            className="control"
            value={title}
            onChange={({ target }) => setTitle(target.value)}
          />
        )}
      </Field>
      <Field label="Description" aside="Markdown works">
        {(control) => (
          <textarea
            {...control}
            placeholder="Why it changes, and what to look at"
            className="control field-sizing-content block max-h-80 min-h-24"
            value={description}
            onChange={({ target }) => setDescription(target.value)}
          />
        )}
      </Field>
      <fieldset>
        <legend className="mb-1 font-medium">Reviewers</legend>
        <div className="grid max-h-48 gap-x-4 overflow-y-auto sm:grid-cols-2">
          {offered?.map(({ id, name }) => (
            <Checkbox
              key={id}
              checked={reviewers.includes(id)}
              onChange={(isOn) => setReviewers(isOn ? [...reviewers, id] : reviewers.filter((other) => other !== id))}
            >
              <span className="flex items-center gap-1.5">
                <Avatar name={name} />
                {name}
              </span>
            </Checkbox>
          ))}
        </div>
        <p className="mt-1 text-faint text-xs">
          {people.error
            ? readFailure(people.error).message
            : offered?.length === 0
              ? "Nobody else can review yet. An admin can invite people in the settings."
              : "With nobody chosen, it waits in every reviewer's inbox."}
        </p>
      </fieldset>
    </>
  );
}
