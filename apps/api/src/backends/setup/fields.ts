import { X509Certificate } from "node:crypto";
import { BACKEND_KINDS } from "@gesso/comfy";
import { z } from "zod";

const key = z.string().trim().min(1).max(8000);

const keysSchema = z.object({
  apiKey: key.nullish(),
  partnerKey: key.nullish(),
  /** A line of `Name: value` for each. They replace all that are stored. */
  headers: key.nullish(),
});

const certificate = z
  .string()
  .trim()
  .max(100_000)
  .refine((text) => !text.includes("PRIVATE KEY"), {
    error: "That holds a private key. Give only the certificate",
    abort: true,
  })
  .refine(isCertificate, "Give a certificate in PEM, which starts with -----BEGIN CERTIFICATE-----");

const url = z.string().trim().min(1).max(2000);

const fields = z.object({
  kind: z.enum(BACKEND_KINDS).optional(),
  slots: z.int("Give a whole number from 1 to 64").min(1).max(64).optional(),
  pricePerHour: z.number().min(0, "Give a price of 0 or more").max(1e9).nullish(),
  user: z.string().trim().min(1).max(200).nullish(),
  certificate: certificate.nullish(),
  keys: keysSchema.optional(),
});

/** What it takes to add a backend. By default it is named after its address. */
export const newBackendSchema = fields.extend({ url, name: z.string().trim().min(1).max(100).optional() });

/** A change to a backend. What is left out stays, and null removes. */
export const backendChangeSchema = fields.extend({ url: url.optional(), name: z.string() });

/** A change to a backend's keys. What is left out stays, and null removes. */
export type KeyChanges = z.infer<typeof keysSchema>;

function isCertificate(text: string): boolean {
  try {
    return Boolean(new X509Certificate(text));
  } catch {
    return false;
  }
}
