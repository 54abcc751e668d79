import { type Catalog, getOwn, SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS, WorkflowError } from "@gesso/graph-core";
import { describeEdit, type Edit, lastNodeId, type Selection } from "@gesso/graph-core/edit";
import type { Template } from "@gesso/templates";
import { editTemplate } from "@gesso/templates/edit";
import { createStore, type StoreApi } from "zustand/vanilla";
import { locate, openScope, outermost } from "../../graph/scope.ts";
import type { EditorState, Notice, Stage, Step } from "./state.ts";

/** A selection of nothing. */
export const NOTHING: Selection = { nodes: [], groups: [], reroutes: [] };

const MOST_STEPS = 500;

interface ChangeOptions {
  /** Changes in a row with the same key are one step to undo, until `settle`: a drag, or typing in one field. */
  merge?: string;
}

/** One draft being edited. Components watch `store`, and change it only through these methods. */
export class Editor {
  readonly store: StoreApi<EditorState>;
  /** Set by the canvas while it is on show. */
  stage: Stage | undefined;
  private merging: string | undefined;
  /** Outlives a deleted node, so that a diff never takes a new node for it. */
  private lastNodeId = 0;

  constructor(start: { template: Template; catalog: Catalog; path?: string[] }) {
    this.store = createStore<EditorState>(() => ({
      ...start,
      backend: undefined,
      path: openScope(start.template.graph, start.path ?? []).path,
      selection: NOTHING,
      past: [],
      future: [],
      marks: new Map(),
      isPainted: false,
      overlay: undefined,
      panel: { tab: "parameters" },
      notice: undefined,
      commands: [],
    }));
  }

  get state(): EditorState {
    return this.store.getState();
  }

  /** The open canvas. */
  get canvas() {
    return openScope(this.state.template.graph, this.state.path).canvas;
  }

  /** Sets what is not part of the draft, and so is never undone. */
  show(part: Partial<Omit<EditorState, "template" | "path" | "past" | "future">>): void {
    this.store.setState(part);
  }

  notify(tone: Notice["tone"], text: string, action?: Notice["action"]): void {
    this.show({ notice: { tone, text, action } });
  }

  /** Edits the open canvas, and selects what that adds. A refusal changes nothing, and is shown with its reason. */
  apply(edit: Edit, options: ChangeOptions = {}): boolean {
    const { template, catalog, path, backend } = this.state;
    if (["delete", "unpack", "batch"].includes(edit.type))
      this.lastNodeId = Math.max(this.lastNodeId, lastNodeId(template.graph));
    const context = { catalog, path, backend: backend?.catalog, lastNodeId: this.lastNodeId };
    try {
      const edited = editTemplate(template, edit, context);
      const selection = edited.added ?? (edit.type === "delete" ? NOTHING : this.state.selection);
      this.record({ label: describeEdit(edit), template: edited.template, path, selection }, options);
      if (edit.type === "set") this.show({ entered: { ...edit, path } });
      if (edited.broke.length > 0) {
        this.notify("warning", edited.broke.join(" "), { label: "Undo", run: () => this.undo() });
      }
      return true;
    } catch (error) {
      if (!(error instanceof WorkflowError)) throw error;
      this.notify("error", error.message);
      return false;
    }
  }

  /** Changes the draft in any other way, as one step to undo. */
  change(label: string, change: (template: Template) => Template, options: ChangeOptions = {}): void {
    const { template, path, selection } = this.state;
    this.record({ label, template: change(template), path, selection }, options);
  }

  /** Ends a run of merged changes. */
  settle(): void {
    this.merging = undefined;
  }

  /** Takes a draft that was changed elsewhere. Undo would throw those changes away, so its steps go. */
  reset(template: Template): void {
    this.settle();
    this.store.setState({ ...stillThere({ ...this.state, template }), past: [], future: [], notice: undefined });
  }

  undo(): void {
    this.travel("past", "future");
  }

  redo(): void {
    this.travel("future", "past");
  }

  select(selection: Partial<Selection>): void {
    this.show({ selection: { ...NOTHING, ...selection } });
  }

  /** Opens the canvas that these instances lead to. */
  enter(path: string[]): void {
    const scope = openScope(this.state.template.graph, path);
    if (samePath(scope.path, this.state.path)) return;
    this.store.setState({ path: scope.path, selection: NOTHING, overlay: undefined });
  }

  /** Goes to the node with a flat id, and selects it. If `input` is promoted, it goes to the instance that holds its value. */
  reveal(flatId: string, input?: string | null): void {
    const { graph } = this.state.template;
    const found = locate(graph, {}, flatId);
    if (!found) return;
    const source = input ? outermost(graph, found, input) : found;
    this.enter(source.path);
    this.select({ nodes: [source.node] });
    this.stage?.frame(this.state.selection);
    this.stage?.focus();
  }

  private record({ label, ...next }: Step, { merge }: ChangeOptions): void {
    const { template, path, selection, past, notice } = this.state;
    if (next.template === template) return;
    const continues = merge !== undefined && merge === this.merging;
    this.merging = merge;
    this.store.setState({
      ...stillThere(next),
      past: continues ? past : [...past.slice(1 - MOST_STEPS), { label, template, path, selection }],
      future: [],
      // Its button was about the step before.
      notice: notice?.action ? undefined : notice,
    });
  }

  private travel(from: "past" | "future", to: "past" | "future"): void {
    const { template, selection, path, ...state } = this.state;
    const step = state[from].at(-1);
    if (!step) return;
    this.settle();
    const back = { ...step, template, selection: samePath(path, step.path) ? selection : NOTHING };
    this.store.setState({
      ...stillThere({ ...step, path: samePath(path, step.path) ? path : step.path }),
      [from]: state[from].slice(0, -1),
      [to]: [...state[to], back],
      overlay: undefined,
      notice: undefined,
    });
  }
}

function samePath(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((id, depth) => id === b[depth]);
}

/** The path and the selection, less what the template no longer has. */
function stillThere({ template, path, selection }: Omit<Step, "label">): Omit<Step, "label"> {
  const { canvas, path: found } = openScope(template.graph, path);
  if (found.length < path.length) return { template, path: found, selection: NOTHING };
  const isBoundary = (id: string) => path.length > 0 && (id === SUBGRAPH_INPUTS || id === SUBGRAPH_OUTPUTS);
  const kept = {
    nodes: selection.nodes.filter((id) => getOwn(canvas.nodes, id) || isBoundary(id)),
    groups: selection.groups.filter((index) => canvas.layout.groups[index]),
    reroutes: selection.reroutes.filter((id) => getOwn(canvas.layout.reroutes ?? {}, id)),
  };
  return { template, path, selection: countOf(kept) === countOf(selection) ? selection : kept };
}

/** How many things are selected. */
export function countOf({ nodes, groups, reroutes }: Selection): number {
  return nodes.length + groups.length + reroutes.length;
}
