import { expect, it } from "vitest";
import { refuseUnaskedFiles } from "./refuse-unasked-files.ts";

const check = (asked, name) => () => refuseUnaskedFiles(asked, { wantedFiles: [{ name }] });

it("lets a server ask only for files that the request names, however it was saved", () => {
  const name = 'art\\ключ "old".png';
  const table = `image\n"${name.replaceAll('"', '""')}"\n`;
  const requests = [
    { rows: [{ image: name }] },
    ...[Buffer.from(table), Buffer.from(table, "utf16le"), Buffer.from(table, "utf16le").swap16()].map((bytes) => ({
      csvBase64: bytes.toString("base64"),
    })),
  ];
  for (const asked of requests) {
    expect(check(asked, name)).not.toThrow();
    expect(check(asked, "../.ssh/id_ed25519")).toThrow("you did not name");
  }
});
