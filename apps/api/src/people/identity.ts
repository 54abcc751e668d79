import { z } from "zod";
import { type ErrorCode, GessoError } from "../errors.ts";
import type { Tx } from "../storage/database.ts";

/** One line of text that shows as what it is. */
export function lineSchema(max: number) {
  return z
    .string()
    .max(1000)
    .transform((text) => text.normalize().replace(/\s+/g, " ").trim())
    .refine((text) => text.length <= max, `use at most ${max} characters`)
    .refine((text) => !/[\p{Cc}\p{Cs}\p{Bidi_Control}]/u.test(text), "leave out control characters")
    .refine((text) => keyOf(text) !== "", "this cannot be empty");
}

/** What a person is called, in history and in reviews. */
export const nameSchema = lineSchema(60);

/** An email address, in lower case. */
export const emailSchema = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .regex(z.regexes.html5Email, "write an address such as name@example.com");

/** A refusal that a form shows beneath one field. */
export function refuseField(code: ErrorCode, param: string, message: string): GessoError {
  return new GessoError(code, message, [{ param, message }]);
}

/** Refuses a name that could be taken for an active person's, or for Gesso's own. */
export async function requireFreeName(tx: Tx, name: string, self = ""): Promise<string> {
  if (!(await takenNames(tx, self)).has(keyOf(name))) return name;
  throw refuseField(
    "conflict",
    "name",
    `The name "${name}" is taken, and history must tell people apart. Add a surname or an initial.`,
  );
}

/** A name, numbered if it is taken, for when nobody can be asked for another. */
export async function freeName(tx: Tx, wanted: string, self = ""): Promise<string> {
  const taken = await takenNames(tx, self);
  let name = wanted;
  for (let number = 2; taken.has(keyOf(name)); number++) name = `${[...wanted].slice(0, 55).join("")} ${number}`;
  return name;
}

/** Refuses an address that already signs someone in. */
export async function requireFreeEmail(tx: Tx, email: string): Promise<string> {
  if (!(await tx.user.count({ where: { email } }))) return email;
  throw refuseField("conflict", "email", `${email} already has an account here.`);
}

async function takenNames(tx: Tx, self: string): Promise<Set<string>> {
  const people = await tx.user.findMany({ where: { disabledAt: null, id: { not: self } }, select: { name: true } });
  return new Set(["Gesso", "Someone", ...people.map(({ name }) => name)].map(keyOf));
}

function keyOf(name: string): string {
  return name
    .normalize("NFKC")
    .replace(/[\s\p{Default_Ignorable_Code_Point}]/gu, "")
    .toLowerCase();
}
