/** Names one of a backend's saved workflows, or one of its gallery. */
export type Held = { path: string } | { name: string; pack?: string };

/** What a list of a backend's workflows is given. */
export interface ShelfProps {
  backend: string;
  search: string;
  onChoose: (workflow: Held) => void;
}

/** Whether every word of a search is somewhere in these texts. */
export function matches(search: string, texts: string[]): boolean {
  const all = texts.join(" ").toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => all.includes(word));
}
