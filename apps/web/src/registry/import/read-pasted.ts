import { copiedJson, findHalves, isTemplate, readDocument, WorkflowError } from "@gesso/graph-core";

/** What the clipboard holds: files, which include a text that is a workflow, or else just its text. */
export function readPasted(clipboard: Pick<DataTransfer, "files" | "getData">): { files: File[]; text: string } {
  const text = copiedNodes(clipboard.getData("text/html")) ?? clipboard.getData("text/plain");
  // Word processors add a picture of the text that was copied, so the text comes first.
  const { file } = checkPasted(text);
  return { files: file ? [file] : [...clipboard.files], text };
}

/** Text as a file to import, or why it is no workflow. It is read here first, so that a stray paste is never uploaded. */
export function checkPasted(text: string): { file?: File; problem?: string } {
  try {
    const document = readDocument(text);
    if (!isTemplate(document)) findHalves(document);
  } catch (error) {
    if (!(error instanceof WorkflowError)) throw error;
    // The limits are the server's to apply, since its settings may be higher.
    if (!error.code.startsWith("too_")) return { problem: error.message };
  }
  const isBare = /^\s*\{/.test(text) && text.trimEnd().endsWith("}");
  return { file: new File([text], `pasted-workflow.${isBare ? "json" : "txt"}`) };
}

function copiedNodes(html: string): string | undefined {
  try {
    return copiedJson(html);
  } catch {
    // As text, it is refused with the reason.
    return html;
  }
}
