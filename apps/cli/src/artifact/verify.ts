import { EXIT } from "../cli-error.ts";
import { oneLine, print, printFinding, printJson } from "../print.ts";
import { checkArtifact } from "./check-artifact.ts";
import { withArtifact } from "./open-artifact.ts";

/** `gesso verify` */
export async function verify(file: string, options: { json?: boolean; sha256?: string }): Promise<void> {
  const { manifest, sha256, problems } = await withArtifact(file, (entries) => checkArtifact(file, entries));
  if (options.sha256 !== undefined && options.sha256.trim().toLowerCase() !== sha256) {
    const message = `manifest.json has the SHA-256 ${sha256}, not the one given. That must be the manifest's, and not the zip's.`;
    problems.push({ path: "manifest.json", code: "changed", message });
  }
  const { run, status, template, revision, version, files } = manifest;
  const ok = problems.length === 0;
  process.exitCode = ok ? EXIT.fine : EXIT.finding;
  if (options.json)
    return printJson({ file, ok, run, status, template, revision, sha256, files: files.length, problems });
  for (const { message } of problems) printFinding({ severity: "error", message: oneLine(message) }, process.stdout);
  const what = `${run} (${template}@${version ?? revision.slice(0, 7)}, ${status})`;
  print(
    oneLine(ok ? `${what} is whole: ${files.length} files match its manifest.` : `${what} is not as it was sealed.`),
  );
  if (ok) print(`The manifest's SHA-256 is ${sha256}.`);
}
