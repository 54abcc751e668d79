// The entry for Node would load worker threads.
import { Unzlib } from "fflate/browser";
import { WorkflowError } from "../finding.ts";
import { type Limits, tooMuchJson } from "../limits.ts";
import { joinBytes } from "./byte-reader.ts";

/** Deflate can grow a thousandfold, so a little is fed in at a time and the limit is checked as it grows. */
const SIP = 4096;

/** Undoes zlib compression, up to the limit on JSON. */
export function inflate(packed: Uint8Array, limits: Limits): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((part) => {
    parts.push(part);
    size += part.length;
  });
  try {
    for (let at = 0; at < packed.length && size <= limits.jsonBytes; at += SIP) {
      stream.push(packed.subarray(at, at + SIP), at + SIP >= packed.length);
    }
  } catch {
    throw new WorkflowError(
      "truncated",
      "The workflow in the file is damaged and cannot be decompressed. Save or download it again.",
    );
  }
  if (size > limits.jsonBytes) throw tooMuchJson(limits);
  return joinBytes(parts);
}
