import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { writePrivate } from "../access/write-private.ts";
import type { Settings } from "../settings.ts";

/** Encrypts what must not be readable in the database. */
export interface Vault {
  /** `purpose` is bound into the result, which therefore opens for nothing else. */
  seal(text: string, purpose: string): string;
  /** Nothing if it was sealed with another key. */
  open(sealed: string, purpose: string): string | undefined;
}

/** A vault under `GESSO_SECRET_KEY`, or else under a key that it keeps in the data folder. */
export async function openVault({ secretKey }: Settings, data: string): Promise<Vault> {
  const secret = secretKey ?? (await readOwnKey(join(data, "backends.key")));
  const key = Buffer.from(hkdfSync("sha256", secret, "gesso", "backend keys", 32));
  return {
    seal(text, purpose) {
      const nonce = randomBytes(12);
      const cipher = createCipheriv("aes-256-gcm", key, nonce).setAAD(Buffer.from(purpose));
      const body = Buffer.concat([cipher.update(text), cipher.final()]);
      return `1.${Buffer.concat([nonce, cipher.getAuthTag(), body]).toString("base64url")}`;
    },
    open(sealed, purpose) {
      const bytes = Buffer.from(sealed.slice(2), "base64url");
      try {
        const cipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(0, 12), { authTagLength: 16 });
        cipher.setAAD(Buffer.from(purpose)).setAuthTag(bytes.subarray(12, 28));
        return Buffer.concat([cipher.update(bytes.subarray(28)), cipher.final()]).toString();
      } catch {
        return undefined;
      }
    },
  };
}

async function readOwnKey(path: string): Promise<string> {
  const kept = await readFile(path, "utf8").catch((error) => (error.code === "ENOENT" ? "" : Promise.reject(error)));
  if (kept.trim()) return kept.trim();
  const made = randomBytes(32).toString("base64url");
  await writePrivate(path, made);
  return made;
}
