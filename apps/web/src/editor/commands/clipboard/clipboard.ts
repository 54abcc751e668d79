import {
  checkFileSize,
  copiedJson,
  DEFAULT_LIMITS,
  type Graph,
  getOwn,
  HEAD_BYTES,
  WorkflowError,
} from "@gesso/graph-core";
import { copySelection, type Point, readCopied, Shapes, writeCopied } from "@gesso/graph-core/edit";
import { formatPath } from "../../../graph/scope.ts";
import type { Editor } from "../../store/editor.ts";
import { addAt } from "../add-at.ts";
import { held } from "../selection-commands.ts";
import { readFragment } from "./read-fragment.ts";

/** Puts a file in a node's widget. */
export type SendFile = (file: File, to: { node: string; input: string }) => Promise<void>;

/** What a paste or a drop brings. */
export interface Brought {
  html: string;
  text: string;
  files: File[];
}

const LOADERS = new Map(Object.entries({ image: "LoadImage", video: "LoadVideo", audio: "LoadAudio" }));

/** Copies from an editor's canvas and pastes onto it. */
export class CanvasClipboard {
  /** The latest copy, for the pastes that the browser does not hand the clipboard to. */
  last: { fragment: Graph; path: string | undefined } | undefined;
  private readonly editor: Editor;
  private readonly sendFile: SendFile;

  constructor(editor: Editor, sendFile: SendFile) {
    this.editor = editor;
    this.sendFile = sendFile;
  }

  /** Whether there was anything to copy. */
  copy(to: Pick<DataTransfer, "setData">, isCut = false): boolean {
    const { editor } = this;
    const { template, catalog, path } = editor.state;
    const selection = held(editor);
    const fragment = copySelection(template.graph, editor.canvas, selection);
    if (Object.keys(fragment.nodes).length + fragment.layout.groups.length === 0) return false;
    const { html, text } = writeCopied(fragment, catalog);
    to.setData("text/html", html);
    to.setData("text/plain", text);
    this.last = { fragment, path: formatPath(path) };
    if (isCut && editor.apply({ type: "delete", selection })) editor.stage?.focus();
    return true;
  }

  /** Pastes the latest copy. Wires from outside it mean something only on the canvas that it came from. */
  pasteLast(at: Point, keepInputs = false): void {
    const { editor, last } = this;
    if (last)
      addAt(editor, last.fragment, { at, keepInputs: keepInputs && last.path === formatPath(editor.state.path) });
    else editor.notify("info", "Nothing has been copied on this page. To paste from elsewhere, press Ctrl+V.");
  }

  async paste({ html, text, files }: Brought, at: Point): Promise<void> {
    await this.reporting("What was pasted", async () => {
      const own = readCopied(html);
      if (own) addAt(this.editor, own, { at });
      else if (copiedJson(html) !== undefined) this.insert(html, at);
      else if (files.length > 0) await this.takeFiles(files, at, this.editor.state.selection.nodes);
      else if (text.trim()) this.insert(text, at);
    });
  }

  /** A file with a workflow in it is inserted. Any other picture, video or sound goes into a loader: a selected or a new one. */
  async takeFiles(files: File[], at: Point, selected: string[] = []): Promise<void> {
    for (const file of files) {
      await this.reporting(file.name, async () => {
        const kind = file.type.split("/")[0] ?? "";
        const chosen = files.length === 1 && selected.length === 1 && this.loaderInput(selected[0], kind);
        if (chosen) return this.sendFile(file, chosen);
        try {
          checkFileSize(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()), file.size, DEFAULT_LIMITS);
          this.insert(new Uint8Array(await file.arrayBuffer()), at);
        } catch (error) {
          const loader = LOADERS.get(kind);
          const isPlain = error instanceof WorkflowError && ["no_metadata", "unsupported_format"].includes(error.code);
          if (!isPlain || !loader || !getOwn(this.editor.state.catalog.classes, loader)) throw error;
          const added =
            addAt(this.editor, loader, { at }) && this.loaderInput(this.editor.state.selection.nodes[0], kind);
          if (added) await this.sendFile(file, added);
        }
      });
    }
  }

  private insert(content: string | Uint8Array, at: Point): void {
    const { editor } = this;
    const { fragment, doubts } = readFragment(content, editor.state.catalog);
    if (!addAt(editor, fragment, { at })) return;
    const isWhole = typeof content !== "string" || copiedJson(content) === undefined;
    if (isWhole) editor.stage?.frame(editor.state.selection);
    const more =
      doubts.length > 1 ? ` There are ${doubts.length - 1} more such doubts: import the file to see them.` : "";
    if (doubts.length > 0) editor.notify("warning", `In what was added, ${doubts[0]}${more}`);
  }

  private loaderInput(id: string | undefined, kind: string): { node: string; input: string } | undefined {
    const { template, catalog } = this.editor.state;
    const node = id === undefined ? undefined : getOwn(this.editor.canvas.nodes, id);
    const spec =
      node && new Shapes(template.graph.subgraphs, catalog).of(node).inputs.find(({ upload }) => upload === kind);
    return id !== undefined && spec ? { node: id, input: spec.name } : undefined;
  }

  private async reporting(what: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof WorkflowError || error instanceof DOMException)) throw error;
      this.editor.notify("error", `${what} cannot be added. ${error.message}`);
    }
  }
}
