import { type Json, sameJson } from "@gesso/graph-core";
import type { Template } from "@gesso/templates";
import { createStore, type StoreApi } from "zustand/vanilla";
import type { Answers, Api } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import type { Editor } from "../store/editor.ts";
import { addClasses } from "./add-classes.ts";
import type { Clash, DraftState, OpenDraft } from "./draft-state.ts";
import type { Synced, Unsent, UnsentStore } from "./unsent.ts";

/** What a draft is kept in step with. */
export interface SyncOptions {
  editor: Editor;
  drafts: Api["client"]["drafts"];
  unsent: UnsentStore;
  /** The writers whose tabs are open, and whose unsent edits are still theirs to send. */
  callRoll: () => Promise<Set<string>>;
  user: string;
}

/** A request that a dead connection never answers would hold up every later save. */
const patiently = () => ({ signal: AbortSignal.timeout(60_000) });

/** Keeps an editor's draft on the server and in the browser, and takes in what was done to it elsewhere. It has no timers. */
export class DraftSync {
  readonly store: StoreApi<DraftState>;
  readonly writer = crypto.getRandomValues(new BigUint64Array(1)).join("");
  private readonly options: SyncOptions;
  private synced: Synced;
  private saves = 0;
  private kept: Pick<Unsent, "template" | "synced"> | undefined;
  /** The writers of closed tabs that left edits unsent. */
  private strays: string[] | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(id: string, { branch, base, head, stamp, template }: OpenDraft, options: SyncOptions) {
    this.options = options;
    this.synced = { template, base, stamp };
    const calm = { isUnsent: false, isKept: true, failure: undefined, clash: undefined };
    this.store = createStore<DraftState>(() => ({ id, branch, base, head, stamp, ...calm }));
  }

  get state(): DraftState {
    return this.store.getState();
  }

  private get template(): Template {
    return this.options.editor.state.template;
  }

  /** Notes whether the editor has anything that the server lacks. */
  notice(): boolean {
    const isUnsent = this.template !== this.synced.template || this.synced.unanswered !== undefined;
    if (isUnsent !== this.state.isUnsent) this.store.setState({ isUnsent });
    return isUnsent;
  }

  /** Brings the browser's copy up to date. The write begins before this returns to the event loop. */
  async keep(): Promise<void> {
    const { template, synced, writer, kept, options } = this;
    const next = this.notice() ? { template, synced } : undefined;
    if (kept?.template === next?.template && kept?.synced === next?.synced) return;
    this.kept = next;
    if (!next) return options.unsent.drop(writer);
    const { id, branch } = this.state;
    const record = { ...next, writer, user: options.user, id, branch, updatedAt: new Date().toISOString() };
    this.store.setState({ isKept: await options.unsent.keep(record) });
  }

  /** Saves what is unsent, or else asks for news if `ask` is set. A failure is put in the state, and never thrown. */
  sync({ ask = true } = {}): Promise<void> {
    return this.inTurn(async () => {
      try {
        if (this.notice() || (await this.adopt()) || ask) while (await this.exchange());
        while (await this.adopt()) while (await this.exchange());
        this.store.setState({ failure: undefined });
      } catch (error) {
        this.store.setState({ failure: readFailure(error) });
      }
    });
  }

  /** Takes the artist's choices for a clash, unless the editor has moved on from it. */
  settle(clash: Clash, template: Template): Promise<void> {
    void this.inTurn(async () => this.template === clash.ours && this.take(clash.newer, template));
    return this.sync();
  }

  /** Commits the saved draft, and goes on from the new revision with whatever is edited meanwhile. */
  commit(send: () => Promise<Answers["drafts"]["commit"]>): Promise<Answers["drafts"]["commit"]> {
    return this.inTurn(async () => {
      const done = await send();
      const { id, branch, revision, merged } = done;
      const { template, catalog } = merged ?? { ...this.options.editor.state, template: this.synced.template };
      this.store.setState({ id, branch });
      this.kept &&= { ...this.kept, synced: { ...this.synced } };
      // If this fails, the next save finds the draft gone and tries it again.
      await this.join({ branch, stamp: null, base: revision, head: revision, template, catalog }).catch(() => {});
      return done;
    });
  }

  /** Throws the draft away, and goes back to the branch as it is. */
  discard(): Promise<void> {
    return this.inTurn(async () => {
      await this.recall();
      const { id, branch } = this.state;
      const { base, stamp: after } = this.synced;
      const bare = await this.options.drafts.discard.mutate({ id, branch, base, after }, patiently());
      addClasses(this.options.editor, bare.catalog);
      this.take(bare, bare.template);
    });
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.turn.then(work).finally(() => this.keep());
    this.turn = result.catch(() => {});
    return result;
  }

  /** Saves, or else asks for news. Returns whether there is a merge to save next. */
  private async exchange(): Promise<boolean> {
    await this.recall();
    const newer = await (this.notice() ? this.save() : this.check());
    return newer !== null && (await this.join(newer)) && this.notice();
  }

  /** Learns what became of a save that had no reply. Others may have built on it, or committed or discarded it. */
  private async recall(): Promise<void> {
    const { unanswered, ...synced } = this.synced;
    if (!unanswered) return;
    const { hasLanded } = await this.options.drafts.recall.mutate({ stamp: unanswered.stamp }, patiently());
    this.synced = hasLanded ? { ...synced, ...unanswered } : synced;
  }

  private async save(): Promise<OpenDraft | null> {
    const { template, synced } = this;
    const { id, branch } = this.state;
    const stamp = `${this.writer}.${++this.saves}`;
    this.synced = { ...synced, unanswered: { stamp, template } };
    await this.keep();
    const request = { id, branch, template, stamp, base: synced.base, after: synced.stamp };
    const answer = await this.options.drafts.save.mutate(request, patiently());
    this.synced = "newer" in answer ? synced : { template, base: answer.saved.base, stamp: answer.saved.stamp };
    if ("newer" in answer) return answer.newer;
    this.store.setState({ ...answer.saved, clash: undefined });
    return null;
  }

  private async check(): Promise<OpenDraft | null> {
    const { id, branch } = this.state;
    const { stamp, base } = this.synced;
    const { head, newer } = await this.options.drafts.check.query({ id, branch, stamp, base }, patiently());
    this.store.setState(newer ? { head } : { head, stamp, base, clash: undefined });
    return newer;
  }

  /** Takes in a state that the server has. Returns false for a clash. */
  private async join(newer: OpenDraft): Promise<boolean> {
    const { editor, drafts } = this.options;
    addClasses(editor, newer.catalog);
    for (;;) {
      const three = { base: this.synced.template, ours: this.template, theirs: newer.template };
      const plain = three.ours === three.base ? three.theirs : three.theirs === three.base ? three.ours : undefined;
      const template = plain ?? (await drafts.join.mutate(three, patiently())).template;
      if (this.template !== three.ours) continue;
      if (template) this.take(newer, template);
      else this.store.setState({ clash: { base: three.base, ours: three.ours, newer } });
      return template !== null;
    }
  }

  private take({ stamp, base, head, template: theirs }: OpenDraft, template: Template): void {
    // What only looks new must not cost the undo history.
    const next = sameJson(template as unknown as Json, this.template as unknown as Json) ? this.template : template;
    this.synced = { template: template === theirs ? next : theirs, base, stamp };
    this.store.setState({ stamp, base, head, clash: undefined });
    if (next !== this.template) this.options.editor.reset(next);
  }

  /** Carries on from where a closed tab stopped, once this one has nothing of its own to send. */
  private async adopt(): Promise<boolean> {
    const { editor, unsent, user } = this.options;
    const strays =
      this.strays ?? (await findStrays(this.options, this.state)).filter((writer) => writer !== this.writer);
    this.strays = strays;
    if (strays.length === 0) return false;
    // They are read anew, since another tab may have taken one over by now.
    const stray = (await unsent.list(user)).find(({ writer }) => strays.includes(writer));
    if (this.notice()) return false;
    this.strays = stray ? strays.filter((writer) => writer !== stray.writer) : [];
    if (!stray) return false;
    this.synced = stray.synced;
    editor.reset(stray.template);
    await this.keep();
    if (this.state.isKept) await unsent.drop(stray.writer);
    return true;
  }
}

async function findStrays({ unsent, user, callRoll }: SyncOptions, { id, branch }: DraftState): Promise<string[]> {
  const writers = (await unsent.list(user)).flatMap((it) => (it.id === id && it.branch === branch ? it.writer : []));
  const present = writers.length > 0 ? await callRoll() : undefined;
  return writers.filter((writer) => !present?.has(writer));
}
