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
  user: string;
}

const MOST_STAMPS = 500;
/** A request that a dead connection never answers would hold up every later save. */
const patiently = () => ({ signal: AbortSignal.timeout(60_000) });

/** Keeps an editor's draft on the server and in the browser, and takes in what was done to it elsewhere. It has no timers. */
export class DraftSync {
  readonly store: StoreApi<DraftState>;
  private readonly options: SyncOptions;
  private readonly writer = crypto.getRandomValues(new BigUint64Array(1)).join("");
  private synced: Synced;
  private saves = 0;
  private kept: Pick<Unsent, "template" | "synced"> | undefined;
  /** What closed tabs left unsent. */
  private strays: Unsent[] | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(id: string, { branch, base, head, stamp, template }: OpenDraft, options: SyncOptions) {
    this.options = options;
    this.synced = { template, base, after: [stamp] };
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
    const isUnsent = this.template !== this.synced.template || this.synced.after.length > 1;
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
        const isUnsent = this.notice() || (await this.adopt());
        if (isUnsent) while ((await this.save()) || (await this.adopt()));
        else if (ask) await this.check();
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
      // If this fails, the next save finds the draft gone and tries it again.
      await this.join({ branch, stamp: null, base: revision, head: revision, template, catalog }).catch(() => {});
      return done;
    });
  }

  /** Throws the draft away, and goes back to the branch as it is. */
  discard(): Promise<void> {
    return this.inTurn(async () => {
      const { id, branch } = this.state;
      const { base, after } = this.synced;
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

  /** Returns whether there is a merge to save next. */
  private async save(): Promise<boolean> {
    const { template, synced } = this;
    const { id, branch } = this.state;
    const stamp = `${this.writer}.${++this.saves}`;
    // The stamp is kept first: if the reply is lost, the next save must be allowed to replace this one.
    this.synced = { ...synced, after: [...synced.after.slice(0, MOST_STAMPS), stamp] };
    await this.keep();
    const request = { id, branch, template, stamp, base: synced.base, after: synced.after };
    const answer = await this.options.drafts.save.mutate(request, patiently());
    if ("newer" in answer) {
      this.synced = synced;
      return (await this.join(answer.newer)) && this.notice();
    }
    this.synced = { template, base: synced.base, after: [answer.saved.stamp] };
    this.store.setState({ ...answer.saved, clash: undefined });
    return false;
  }

  private async check(): Promise<void> {
    const { id, branch, stamp, base } = this.state;
    const { head, newer } = await this.options.drafts.check.query({ id, branch, stamp, base }, patiently());
    this.store.setState({ head });
    if (newer) await this.join(newer);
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
    this.synced = { template: theirs, base, after: [stamp] };
    this.store.setState({ stamp, base, head, clash: undefined });
    if (template !== this.template) this.options.editor.reset(template);
  }

  /** Carries on from where a closed tab stopped, once this one has nothing of its own to send. */
  private async adopt(): Promise<boolean> {
    const { editor, unsent, user } = this.options;
    const { id, branch } = this.state;
    this.strays ??= (await unsent.list(user)).filter(
      (each) => each.id === id && each.branch === branch && each.writer !== this.writer,
    );
    const stray = this.notice() ? undefined : this.strays.shift();
    if (!stray) return false;
    this.synced = stray.synced;
    editor.reset(stray.template);
    await this.keep();
    if (this.state.isKept) await unsent.drop(stray.writer);
    return true;
  }
}
