import type { Finding, Target } from "@gesso/graph-core";

/** An input that a workflow's author chose to expose. */
export interface Declaration {
  /** Where the author sees it. */
  place: Place;
  targets: Target[];
  /** The author's own name for it. */
  name?: string;
  label?: string;
  help?: string;
  /** The node's title, if the author wrote it and it speaks of this input alone. */
  title?: string;
  /** Why it cannot be a parameter. */
  problem?: string;
}

/** A node, or one of its inputs, that App mode or ComfyDeploy names. */
export interface Place {
  by: "App mode" | "ComfyDeploy";
  node: string;
  title: string;
  input?: string;
}

/** A warning about something that the author declared. */
export function findingAbout({ node, title, input }: Place, code: string, text: string): Finding {
  const message = `${title} (#${node})${input === undefined ? "" : ` · ${input}`}: ${text}`;
  return { severity: "warning", code, node, input: input ?? null, message };
}

/** The author's words as a name that `nameSchema` takes, or nothing if too little of them is left. */
export function nameFrom(words: string | undefined): string | undefined {
  const name = words
    ?.normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "_")
    .replace(/^[^a-z]+/, "");
  return name?.slice(0, 48).replace(/_$/, "") || undefined;
}

/** A function that numbers names that come again: `image`, `image_2`. */
export function createNamer(): (name: string) => string {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  return (name) => {
    let unique = name;
    while (taken.has(unique)) {
      counts.set(name, (counts.get(name) ?? 1) + 1);
      unique = `${name.slice(0, 56)}_${counts.get(name)}`;
    }
    taken.add(unique);
    return unique;
  };
}
