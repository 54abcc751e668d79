import { parseAddress } from "@gesso/templates";
import { CliError } from "../../cli-error.ts";
import { print, printJson } from "../../print.ts";
import { type Connection, connect, type ServerOptions } from "../connect.ts";

interface OpenOptions extends ServerOptions {
  into?: string;
  merge: boolean;
  title?: string;
  message?: string;
  reviewer?: string[];
}

/** `gesso review open`. Where the review is open already, what was given is added to it. */
export async function openReview(address: string, options: OpenOptions): Promise<void> {
  const { api, url } = await connect(options);
  const { id, ref: source = "main" } = parseAddress(address);
  const reviewers = options.reviewer && (await findPeople(api, options.reviewer));
  const wording = { title: options.title, description: options.message, reviewers };
  const target = options.merge ? options.into : null;
  const { number, existing } = await api.reviews.open.mutate({ id, source, target, ...wording });
  if (existing && Object.values(wording).some((value) => value !== undefined)) {
    const asked = (await api.reviews.get.query({ number })).stances.flatMap((it) => (it.requested ? it.id : []));
    await api.reviews.update.mutate({ number, ...wording, reviewers: reviewers && [...asked, ...reviewers] });
  }
  const page = `${url}/reviews/${number}`;
  if (options.json) printJson({ number, existing, url: page });
  else print(`${existing ? `Review #${number} is open already` : `Opened review #${number}`}: ${page}`);
}

async function findPeople(api: Connection["api"], names: string[]): Promise<string[]> {
  const people = await api.people.names.query();
  return names.map((name) => {
    const found = people.find((person) => person.name.toLowerCase() === name.trim().toLowerCase());
    if (found) return found.id;
    const able = people.filter(({ role }) => role === "reviewer" || role === "admin").map((person) => person.name);
    throw new CliError(
      "not_found",
      `"${name}" is nobody's name here. Name one of those who can review: ${able.join(", ")}.`,
    );
  });
}
