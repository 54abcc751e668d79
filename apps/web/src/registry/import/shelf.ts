/** Names one of a backend's saved workflows, or one of its gallery. */
export type Held = { path: string } | { name: string; pack?: string };

/** What a gallery says of a workflow, which its file does not. */
export interface Caption {
  title?: string;
  description?: string;
}

/** A gallery's words, cut to what a template holds. A title that only repeats the file's name is none. */
export function captionOf({ name, title, description }: Record<"name" | "title" | "description", string>): Caption {
  return {
    ...(title.trim() && title !== name && { title: title.trim().slice(0, 200) }),
    ...(description.trim() && { description: description.trim().slice(0, 4000) }),
  };
}

/** What a list of a backend's workflows is given. */
export interface ShelfProps {
  backend: string;
  search: string;
  onChoose: (workflow: Held, caption?: Caption) => void;
}

/** Whether every word of a search is somewhere in these texts. */
export function matches(search: string, texts: string[]): boolean {
  const all = texts.join(" ").toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => all.includes(word));
}
