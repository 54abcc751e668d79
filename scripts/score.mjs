// Scores the built command against recordings of ComfyUI's frontend and server, where ../shared has them.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

const SCORER = "../shared/tools/score.py";
const SUITES = ["convert", "media", "validate", "roundtrip", "diff", "merge"];

// In these two recordings the frontend sends the value of another widget. Gesso follows the file's wires, with the
// warning `primitive_misread`; docs/workflows.md has the evidence. Each must differ in just this way.
const DISPUTED = [
  /^FAIL \w+ pack_converted-format-input( from UI)?: .*crf: got 60\.0, want 8\.0/,
  /^FAIL \w+ templates_graphic_design_recomposer( from UI)?: .*aspect_ratio: got "16:9", want "gemini-3-pro-image-preview"/,
];

if (existsSync(SCORER)) {
  const { stdout, error } = spawnSync("python3", [SCORER, ...SUITES], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (error) throw error;
  const lines = stdout.trim().split("\n");
  const isDisputed = (line) => DISPUTED.some((pattern) => pattern.test(line));
  for (const line of lines)
    console.log(
      isDisputed(line)
        ? line.replace("FAIL", "disputed")
        : line.replace(/(\d+) passed, (\d+) failed/, "$1 agree, $2 differ"),
    );
  const failed = lines.some((line) => line.startsWith("FAIL") && !isDisputed(line));
  const allRan = SUITES.every((suite) => lines.some((line) => new RegExp(`^${suite}: [1-9]\\d* passed`).test(line)));
  process.exitCode = failed || !allRan ? 1 : 0;
} else {
  console.log(`Skipped: there is no ${SCORER}.`);
}
