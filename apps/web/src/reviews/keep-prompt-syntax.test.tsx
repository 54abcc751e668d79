import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import MarkdownNote from "../graph/MarkdownNote.tsx";
import { keepPromptSyntax } from "./keep-prompt-syntax.ts";

const render = (text) => renderToStaticMarkup(<MarkdownNote text={text} plugins={[keepPromptSyntax]} />);

test.each([
  "__style__ and _this_",
  "2*3*4",
  "a <lora:ink:0.8> b",
  "ganyu \\(genshin\\), (sky:1.2), {red|blue}, [cat:dog:0.5]",
  "[cat]: dog",
])("a comment shows %s as typed", (text) => {
  expect(render(text)).toContain(`<p>${text.replace("<", "&lt;").replace(">", "&gt;")}</p>`);
});

test("a comment is otherwise Markdown", () => {
  expect(render("- **Too** *dark*: `cfg`, <https://example.test>")).toMatch(
    /<li><strong>Too<\/strong> <em>dark<\/em>: <code>cfg<\/code>, <a href="https:\/\/example.test"/,
  );
});
