import { backendAudiences } from "./backend-audiences.ts";
import { batchAudiences } from "./batch-audiences.ts";
import { each } from "./each-audience.ts";

/**
 * Who may call each route and procedure: `[name, who, input]`. `who` is `anyone`, or the least role, then the least
 * scope of an app, then `any` if a token for another template may call it too. `input` adds to a call's usual fields.
 */
export function audiences(given) {
  const { id, head, run, own, template, spare, token, thread, comment, backend, me } = given;
  const account = { email: "someone@example.test", password: "a long enough phrase", secret: "none", machine: "desk" };
  const join = { ours: template, theirs: template, base: template };
  const commit = { commit: "a".repeat(40), parents: [], author: me, time: "2020-01-01T00:00:00Z", message: "Old" };
  const refs = { branches: [{ name: "main", commit: commit.commit }], labels: [], versions: [] };
  return [
    ["GET /*", "anyone"],
    ["GET /healthz", "anyone"],
    ["GET /docs", "anyone"],
    ["GET /openapi.json", "anyone"],
    ["GET /auth/callback/oidc", "anyone"],
    ["GET /v1/templates", "viewer fetch any"],
    ["GET /v1/templates/:id", "viewer fetch"],
    ["GET /v1/templates/:id/file", "viewer fetch"],
    ["POST /v1/templates/:id/runs", "author run", { body: { inputs: run.inputs } }],
    ["GET /v1/runs", "viewer run any"],
    ["GET /v1/runs/:id", "viewer run", run],
    ["GET /v1/runs/:id/events", "viewer run", run],
    ["GET /v1/runs/:id/artifact", "viewer run", run],
    ["GET /v1/runs/:id/outputs/:filename", "viewer run", { ...run, ...run.outputs[0] }],
    ["GET /v1/runs/:id/files/*", "viewer run", { ...run, rest: "sources/image.png" }],
    ["GET /v1/runs/:id/exports", "viewer run", run],
    ["POST /v1/runs/:id/refinish", "author", run],
    ["POST /v1/runs/:id/cancel", "author run", run],
    ["POST /v1/runs/find", "viewer run any", { body: {} }],
    ["POST /v1/files", "author run any", { body: {} }],
    ["GET /v1/files/:id", "viewer run", { id: run.inputs.image }],
    ["GET /v1/backends/:name/input", "viewer", { name: backend, query: "?file=a.png&quiet=true" }],
    ["GET /v1/backends/:name/thumbnail", "viewer", { name: backend, query: "?file=a.png&quiet=true" }],
    ["GET /v1/reviews/events", "viewer"],
    ["GET /v1/reviews/differences/:pair", "viewer", { pair: "none" }],
    ["GET /v1/audit", "admin"],

    ["runs.list", "viewer run", { only: { template: id } }],
    ["runs.get", "viewer run", run],
    ["runs.create", "author run", { only: { id, inputs: run.inputs } }],
    ["runs.cancel", "author run", run],
    ["runs.choices", "viewer"],
    ["runs.queue", "viewer"],
    ["runs.compare", "viewer", { only: { before: run.id, after: run.id } }],
    ["runs.reproduce", "author", run],
    ["assets.preview", "author", { only: { template: id, output: { name: "a", node: "1" }, on: { run: "none" } } }],
    ["assets.refinish", "author", { only: { id: "none" } }],
    ...each("viewer", "library", "list facets tags covers takers pictureMasks"),
    ["library.marks", "viewer", { run: run.id }],
    ...each("author", "library", "star tag", { run: run.id, filename: run.outputs[0].filename, starred: false }),
    ["files.discard", "author", { id: run.inputs.image.replace(/.$/, "x") }],
    ...each("viewer", "dependencies", "list check"),

    ...each("viewer", "registry", "list get graph log moves fixes previewApproval withdrawals"),
    ...each("author", "registry", "inspect commit", { id: `by-${me}`, file: own }),
    ["registry.fix", "author"],
    ["registry.label", "author", { label: "scratch" }],
    ...each("reviewer", "registry", "approve rollBack withdraw", { id: "game-asset", ref: "v1", reason: "Old" }),
    ["registry.reinstate", "admin", { id: "game-asset", ref: "v1" }],

    ...each("viewer", "history", "branches compare mergeBase blame revision", { before: "main", after: "side" }),
    ["history.pulled", "viewer", { place: "desk file" }],
    ...each("viewer", "history", "previewMerge previewRevert", { from: "side", into: "main" }),
    ...each("author", "history", "merge revert restore", { from: "main", into: "side", branch: "side" }),
    ...each("author", "history", "createBranch deleteBranch", { name: `by-${me}` }),
    ["history.import", "author", { commits: [{ ...commit, template: own }], ...refs, id: "from-git" }],

    ...each("author", "drafts", "list open loans"),
    ["drafts.start", "author", { id: "fresh", title: "Fresh" }],
    ["drafts.save", "author", { template, base: head, stamp: "tab.1", after: null }],
    ...each("author", "drafts", "check previewCommit commit discard", { stamp: "tab.1", after: "tab.1", base: head }),
    ["drafts.recall", "author", { stamp: "tab.1", after: "tab.1" }],
    ...each("author", "drafts", "join previewJoin", join),
    ["drafts.run", "author", { only: { template, inputs: run.inputs } }],
    ...each("author", "drafts", "lend readLoan returned", { ...join, template, receipt: { mark: "", sha256: "" } }),

    ...backendAudiences(given),
    ...batchAudiences(given),

    ...each("viewer", "reviews", "list inbox get standing evidence threads rules"),
    ["reviews.comment", "viewer", { anchor: { type: "review" } }],
    ...each("viewer", "reviews", "reply resolve editComment", { thread, comment, resolved: true }),
    ...each("author", "reviews", "propose open update runSamples acknowledge close reopen", { source: "side" }),
    ["reviews.judge", "reviewer", { verdict: "request-changes" }],
    ["reviews.merge", "author"],
    ["reviews.setRules", "admin", { rules: {} }],

    ...each("admin", "tokens", "list create revoke", { id: token, name: "Another" }),
    ...each("admin", "audit", "list actors"),

    ...each("viewer", "people", "names account changeAccount endCredential connectProvider"),
    ...each("admin", "people", "list invite cancelInvitation setRole makeResetLink", { id: spare, role: "viewer" }),
    ...each("admin", "people", "disable enable", { id: spare }),

    ...each("viewer", "access", "readLogin answerLogin", { code: "none", allow: false }),
    ...each("anyone", "access", "me ways signIn signInByPassword signInByProvider loginByPassword", account),
    ...each("anyone", "access", "readInvitation join readResetLink resetPassword", { ...account, name: "Someone" }),
    ...each("anyone", "access", "startLogin finishLogin signOut", { ...account, code: "none" }),
  ];
}
