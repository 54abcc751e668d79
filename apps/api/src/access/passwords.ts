import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { Deps } from "../deps.ts";
import type { Tx } from "../storage/database.ts";

/** better-auth's name for an account that is a password. */
export const PASSWORD = "credential";

/** A password that is being chosen. */
export const newPasswordSchema = z
  .string()
  .min(10, "use at least 10 characters; a few words make a good password")
  .max(256, "use at most 256 characters");

/** A password that is being tried. */
export const passwordSchema = z.string().max(1000);

/** Hashes a password with scrypt. It is slow, so it belongs outside any transaction. */
export async function hashPassword({ signIns }: Deps, password: string): Promise<string> {
  return (await (await signIns.library()).$context).password.hash(password);
}

/** Whether a password fits a hash. With no hash it takes as long to say no. */
export async function isPassword(deps: Deps, password: string, hash: string | null | undefined): Promise<boolean> {
  if (hash) return (await (await deps.signIns.library()).$context).password.verify({ password, hash });
  await hashPassword(deps, password);
  return false;
}

/** Gives a person a password, by its hash. */
export async function storePassword(tx: Tx, userId: string, hash: string): Promise<void> {
  const key = { providerId: PASSWORD, accountId: userId };
  await tx.account.upsert({
    where: { providerId_accountId: key },
    create: { id: randomUUID(), ...key, userId, password: hash },
    update: { password: hash },
  });
}
