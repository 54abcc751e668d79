-- CreateTable
CREATE TABLE "User" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "name" TEXT NOT NULL,
    "role" TEXT NOT NULL DEFAULT 'viewer',
    "disabledAt" DATETIME,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "email" TEXT,
    "emailVerified" BOOLEAN NOT NULL DEFAULT false,
    "isOwner" BOOLEAN NOT NULL DEFAULT false,
    "signedInAt" DATETIME,
    "image" TEXT,
    "updatedAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP
);

-- CreateTable
CREATE TABLE "Session" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "token" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "ipAddress" TEXT,
    "userAgent" TEXT,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" DATETIME NOT NULL,
    CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Account" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "providerId" TEXT NOT NULL,
    "accountId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "password" TEXT,
    "accessToken" TEXT,
    "refreshToken" TEXT,
    "idToken" TEXT,
    "accessTokenExpiresAt" DATETIME,
    "refreshTokenExpiresAt" DATETIME,
    "scope" TEXT,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Account_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Verification" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "identifier" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "Invitation" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "hash" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "email" TEXT,
    "inviterId" TEXT NOT NULL,
    "expiresAt" DATETIME NOT NULL,
    CONSTRAINT "Invitation_inviterId_fkey" FOREIGN KEY ("inviterId") REFERENCES "User" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Credential" (
    "hash" TEXT NOT NULL PRIMARY KEY,
    "kind" TEXT NOT NULL,
    "label" TEXT,
    "userId" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" DATETIME,
    CONSTRAINT "Credential_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "AppToken" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "hash" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "scope" TEXT NOT NULL,
    "templates" TEXT,
    "unapproved" BOOLEAN NOT NULL DEFAULT false,
    "ending" TEXT NOT NULL DEFAULT '',
    "lastUsedAt" DATETIME,
    "createdBy" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" DATETIME,
    "revokedAt" DATETIME
);

-- CreateTable
CREATE TABLE "TokenFetch" (
    "tokenId" TEXT NOT NULL,
    "templateId" TEXT NOT NULL,
    "at" DATETIME NOT NULL,

    PRIMARY KEY ("templateId", "tokenId"),
    CONSTRAINT "TokenFetch_tokenId_fkey" FOREIGN KEY ("tokenId") REFERENCES "AppToken" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "actorId" TEXT,
    "actor" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "templateId" TEXT,
    "summary" TEXT NOT NULL,
    "details" TEXT NOT NULL
);

-- CreateTable
CREATE TABLE "File" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "sha256" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "extension" TEXT NOT NULL,
    "contentType" TEXT NOT NULL,
    "size" BIGINT NOT NULL,
    "width" INTEGER,
    "height" INTEGER,
    "uploadedBy" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP
);

-- CreateTable
CREATE TABLE "Template" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "title" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "words" TEXT NOT NULL,
    "rules" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "Revision" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "templateId" TEXT NOT NULL,
    "parents" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "authorId" TEXT,
    "message" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL,
    "sourceSha256" TEXT,
    "sourceName" TEXT,
    "turns" INTEGER NOT NULL DEFAULT 0,
    "gitCommit" TEXT,
    "findings" TEXT NOT NULL,
    "document" TEXT NOT NULL,
    CONSTRAINT "Revision_templateId_fkey" FOREIGN KEY ("templateId") REFERENCES "Template" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Ref" (
    "templateId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "revisionId" TEXT NOT NULL,

    PRIMARY KEY ("templateId", "name"),
    CONSTRAINT "Ref_templateId_fkey" FOREIGN KEY ("templateId") REFERENCES "Template" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Ref_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "RefMove" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "templateId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "fromId" TEXT,
    "toId" TEXT,
    "actor" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP
);

-- CreateTable
CREATE TABLE "Version" (
    "templateId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "revisionId" TEXT NOT NULL,
    "approvedBy" TEXT NOT NULL,
    "importedBy" TEXT,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "triedOn" TEXT,

    PRIMARY KEY ("templateId", "number"),
    CONSTRAINT "Version_templateId_fkey" FOREIGN KEY ("templateId") REFERENCES "Template" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Version_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Withdrawal" (
    "revisionId" TEXT NOT NULL PRIMARY KEY,
    "templateId" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "actor" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP
);

-- CreateTable
CREATE TABLE "Review" (
    "number" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "templateId" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "authorId" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "target" TEXT,
    "state" TEXT NOT NULL,
    "approves" BOOLEAN NOT NULL,
    "headId" TEXT NOT NULL,
    "targetId" TEXT,
    "approvedId" TEXT,
    "beforeId" TEXT,
    "afterId" TEXT NOT NULL,
    "conflicts" INTEGER NOT NULL DEFAULT 0,
    "authorIds" TEXT NOT NULL,
    "impact" TEXT,
    "version" INTEGER,
    "checks" TEXT,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "Reviewer" (
    "reviewNumber" INTEGER NOT NULL,
    "userId" TEXT NOT NULL,

    PRIMARY KEY ("reviewNumber", "userId"),
    CONSTRAINT "Reviewer_reviewNumber_fkey" FOREIGN KEY ("reviewNumber") REFERENCES "Review" ("number") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Verdict" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "reviewNumber" INTEGER NOT NULL,
    "userId" TEXT NOT NULL,
    "verdict" TEXT NOT NULL,
    "headId" TEXT NOT NULL,
    "beforeId" TEXT,
    "afterId" TEXT NOT NULL,
    CONSTRAINT "Verdict_reviewNumber_fkey" FOREIGN KEY ("reviewNumber") REFERENCES "Review" ("number") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "ReviewEvent" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "reviewNumber" INTEGER NOT NULL,
    "actorId" TEXT,
    "actor" TEXT,
    "type" TEXT NOT NULL,
    "details" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "ReviewEvent_reviewNumber_fkey" FOREIGN KEY ("reviewNumber") REFERENCES "Review" ("number") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Thread" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "reviewNumber" INTEGER NOT NULL,
    "anchor" TEXT NOT NULL,
    "revisionId" TEXT NOT NULL,
    "label" TEXT NOT NULL,
    "resolvedBy" TEXT,
    CONSTRAINT "Thread_reviewNumber_fkey" FOREIGN KEY ("reviewNumber") REFERENCES "Review" ("number") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Comment" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "threadId" INTEGER NOT NULL,
    "authorId" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "editedAt" DATETIME,
    CONSTRAINT "Comment_threadId_fkey" FOREIGN KEY ("threadId") REFERENCES "Thread" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "ReviewSample" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "reviewNumber" INTEGER NOT NULL,
    "pair" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "backend" TEXT,
    "isHeld" BOOLEAN NOT NULL,
    "isAtFault" BOOLEAN NOT NULL,
    "createdAt" DATETIME NOT NULL,
    "beforeRunId" TEXT,
    "beforeNote" TEXT,
    "afterRunId" TEXT,
    "afterNote" TEXT,
    CONSTRAINT "ReviewSample_reviewNumber_fkey" FOREIGN KEY ("reviewNumber") REFERENCES "Review" ("number") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Likeness" (
    "pair" TEXT NOT NULL PRIMARY KEY,
    "scores" TEXT NOT NULL,
    "mapSha256" TEXT NOT NULL,
    "mapSize" INTEGER NOT NULL
);

-- CreateTable
CREATE TABLE "Transfer" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "templateId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "place" TEXT,
    "stamp" TEXT,
    "revisionId" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP
);

-- CreateTable
CREATE TABLE "Draft" (
    "userId" TEXT NOT NULL,
    "templateId" TEXT NOT NULL,
    "branch" TEXT NOT NULL,
    "stamp" TEXT NOT NULL,
    "baseId" TEXT,
    "title" TEXT NOT NULL,
    "updatedAt" DATETIME NOT NULL,
    "document" TEXT NOT NULL,

    PRIMARY KEY ("userId", "templateId", "branch")
);

-- CreateTable
CREATE TABLE "Receipt" (
    "userId" TEXT NOT NULL,
    "writer" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "hasLanded" BOOLEAN NOT NULL,

    PRIMARY KEY ("userId", "writer")
);

-- CreateTable
CREATE TABLE "Loan" (
    "userId" TEXT NOT NULL,
    "templateId" TEXT NOT NULL,
    "branch" TEXT NOT NULL,
    "backend" TEXT NOT NULL,
    "mark" TEXT NOT NULL,
    "path" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL,
    "document" TEXT NOT NULL,
    "priorDocument" TEXT,

    PRIMARY KEY ("userId", "templateId", "branch", "backend", "mark")
);

-- CreateTable
CREATE TABLE "Snapshot" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "turns" INTEGER NOT NULL DEFAULT 0,
    "document" TEXT NOT NULL
);

-- CreateTable
CREATE TABLE "Backend" (
    "name" TEXT NOT NULL PRIMARY KEY,
    "url" TEXT NOT NULL,
    "kind" TEXT NOT NULL DEFAULT 'comfyui',
    "slots" INTEGER NOT NULL DEFAULT 1,
    "pricePerHour" REAL,
    "isDraining" BOOLEAN NOT NULL DEFAULT false,
    "user" TEXT,
    "certificate" TEXT,
    "keys" TEXT,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "survey" TEXT,
    "catalog" TEXT
);

-- CreateTable
CREATE TABLE "Drift" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "backend" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "document" TEXT NOT NULL
);

-- CreateTable
CREATE TABLE "Batch" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "templateId" TEXT NOT NULL,
    "revisionId" TEXT NOT NULL,
    "version" INTEGER,
    "title" TEXT NOT NULL,
    "callerId" TEXT NOT NULL,
    "caller" TEXT NOT NULL,
    "idempotencyKey" TEXT,
    "size" INTEGER NOT NULL,
    "createdAt" DATETIME NOT NULL,
    "canceledAt" DATETIME,
    "document" TEXT NOT NULL
);

-- CreateTable
CREATE TABLE "Run" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "templateId" TEXT NOT NULL,
    "revisionId" TEXT,
    "snapshotId" TEXT,
    "version" INTEGER,
    "status" TEXT NOT NULL,
    "backend" TEXT NOT NULL,
    "placeholder" BOOLEAN NOT NULL,
    "callerId" TEXT NOT NULL,
    "caller" TEXT NOT NULL,
    "idempotencyKey" TEXT,
    "batchId" TEXT,
    "batchRow" INTEGER,
    "isReplaced" BOOLEAN NOT NULL DEFAULT false,
    "sampleKey" TEXT,
    "cacheKey" TEXT,
    "environmentKey" TEXT,
    "cachedFrom" TEXT,
    "reproduces" TEXT,
    "gpuMs" INTEGER,
    "cost" REAL,
    "pinnedBy" TEXT,
    "freedAt" DATETIME,
    "cancelRequested" BOOLEAN NOT NULL DEFAULT false,
    "eventCount" INTEGER NOT NULL DEFAULT 0,
    "createdAt" DATETIME NOT NULL,
    "retryAt" DATETIME,
    "startedAt" DATETIME,
    "endedAt" DATETIME,
    "endedOn" TEXT,
    "ticket" TEXT NOT NULL,
    "given" TEXT NOT NULL,
    "words" TEXT NOT NULL,
    "inputs" TEXT NOT NULL,
    "error" TEXT,
    "report" TEXT,
    "plan" TEXT NOT NULL,
    "manifest" TEXT,
    CONSTRAINT "Run_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision" ("id") ON DELETE SET NULL ON UPDATE CASCADE,
    CONSTRAINT "Run_snapshotId_fkey" FOREIGN KEY ("snapshotId") REFERENCES "Snapshot" ("id") ON DELETE SET NULL ON UPDATE CASCADE,
    CONSTRAINT "Run_batchId_fkey" FOREIGN KEY ("batchId") REFERENCES "Batch" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Attempt" (
    "runId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "backend" TEXT NOT NULL,
    "promptId" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "setback" TEXT,
    "note" TEXT,
    "environment" TEXT NOT NULL,
    "prompt" TEXT NOT NULL,
    "log" TEXT,

    PRIMARY KEY ("runId", "number"),
    CONSTRAINT "Attempt_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Output" (
    "runId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "role" TEXT NOT NULL DEFAULT 'asset',
    "filename" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "contentType" TEXT NOT NULL,
    "size" BIGINT NOT NULL,
    "width" INTEGER,
    "height" INTEGER,
    "starredBy" TEXT,

    PRIMARY KEY ("runId", "position"),
    CONSTRAINT "Output_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "OutputTag" (
    "runId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "tag" TEXT NOT NULL,

    PRIMARY KEY ("runId", "position", "tag"),
    CONSTRAINT "OutputTag_runId_position_fkey" FOREIGN KEY ("runId", "position") REFERENCES "Output" ("runId", "position") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "EventBatch" (
    "runId" TEXT NOT NULL,
    "last" INTEGER NOT NULL,
    "lines" TEXT NOT NULL,

    PRIMARY KEY ("runId", "last"),
    CONSTRAINT "EventBatch_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "RunPreview" (
    "runId" TEXT NOT NULL PRIMARY KEY,
    "dataUrl" TEXT NOT NULL,
    CONSTRAINT "RunPreview_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE UNIQUE INDEX "Session_token_key" ON "Session"("token");

-- CreateIndex
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE INDEX "Account_userId_idx" ON "Account"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Account_providerId_accountId_key" ON "Account"("providerId", "accountId");

-- CreateIndex
CREATE UNIQUE INDEX "Invitation_hash_key" ON "Invitation"("hash");

-- CreateIndex
CREATE UNIQUE INDEX "AppToken_hash_key" ON "AppToken"("hash");

-- CreateIndex
CREATE INDEX "AuditEntry_action_id_idx" ON "AuditEntry"("action", "id");

-- CreateIndex
CREATE INDEX "AuditEntry_actorId_id_idx" ON "AuditEntry"("actorId", "id");

-- CreateIndex
CREATE INDEX "AuditEntry_templateId_id_idx" ON "AuditEntry"("templateId", "id");

-- CreateIndex
CREATE INDEX "File_sha256_idx" ON "File"("sha256");

-- CreateIndex
CREATE INDEX "Template_updatedAt_id_idx" ON "Template"("updatedAt", "id");

-- CreateIndex
CREATE INDEX "Revision_templateId_id_idx" ON "Revision"("templateId", "id");

-- CreateIndex
CREATE INDEX "Ref_revisionId_idx" ON "Ref"("revisionId");

-- CreateIndex
CREATE INDEX "RefMove_templateId_id_idx" ON "RefMove"("templateId", "id");

-- CreateIndex
CREATE INDEX "Version_revisionId_idx" ON "Version"("revisionId");

-- CreateIndex
CREATE INDEX "Withdrawal_templateId_idx" ON "Withdrawal"("templateId");

-- CreateIndex
CREATE INDEX "Review_state_number_idx" ON "Review"("state", "number");

-- CreateIndex
CREATE INDEX "Review_templateId_number_idx" ON "Review"("templateId", "number");

-- CreateIndex
CREATE INDEX "Verdict_reviewNumber_idx" ON "Verdict"("reviewNumber");

-- CreateIndex
CREATE INDEX "Verdict_headId_idx" ON "Verdict"("headId");

-- CreateIndex
CREATE INDEX "Verdict_afterId_idx" ON "Verdict"("afterId");

-- CreateIndex
CREATE INDEX "ReviewEvent_reviewNumber_id_idx" ON "ReviewEvent"("reviewNumber", "id");

-- CreateIndex
CREATE INDEX "Thread_reviewNumber_idx" ON "Thread"("reviewNumber");

-- CreateIndex
CREATE INDEX "Comment_threadId_idx" ON "Comment"("threadId");

-- CreateIndex
CREATE INDEX "ReviewSample_reviewNumber_pair_idx" ON "ReviewSample"("reviewNumber", "pair");

-- CreateIndex
CREATE INDEX "ReviewSample_beforeRunId_idx" ON "ReviewSample"("beforeRunId");

-- CreateIndex
CREATE INDEX "ReviewSample_afterRunId_idx" ON "ReviewSample"("afterRunId");

-- CreateIndex
CREATE INDEX "Transfer_templateId_userId_place_idx" ON "Transfer"("templateId", "userId", "place");

-- CreateIndex
CREATE INDEX "Transfer_templateId_userId_stamp_idx" ON "Transfer"("templateId", "userId", "stamp");

-- CreateIndex
CREATE UNIQUE INDEX "Backend_url_key" ON "Backend"("url");

-- CreateIndex
CREATE INDEX "Drift_backend_id_idx" ON "Drift"("backend", "id");

-- CreateIndex
CREATE INDEX "Batch_templateId_id_idx" ON "Batch"("templateId", "id");

-- CreateIndex
CREATE INDEX "Batch_callerId_id_idx" ON "Batch"("callerId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Batch_callerId_templateId_idempotencyKey_key" ON "Batch"("callerId", "templateId", "idempotencyKey");

-- CreateIndex
CREATE INDEX "Run_backend_id_idx" ON "Run"("backend", "id");

-- CreateIndex
CREATE INDEX "Run_templateId_id_idx" ON "Run"("templateId", "id");

-- CreateIndex
CREATE INDEX "Run_status_id_idx" ON "Run"("status", "id");

-- CreateIndex
CREATE INDEX "Run_callerId_id_idx" ON "Run"("callerId", "id");

-- CreateIndex
CREATE INDEX "Run_callerId_status_idx" ON "Run"("callerId", "status");

-- CreateIndex
CREATE INDEX "Run_batchId_batchRow_idx" ON "Run"("batchId", "batchRow");

-- CreateIndex
CREATE INDEX "Run_sampleKey_idx" ON "Run"("sampleKey");

-- CreateIndex
CREATE INDEX "Run_cacheKey_id_idx" ON "Run"("cacheKey", "id");

-- CreateIndex
CREATE INDEX "Run_reproduces_idx" ON "Run"("reproduces");

-- CreateIndex
CREATE INDEX "Run_endedOn_idx" ON "Run"("endedOn");

-- CreateIndex
CREATE UNIQUE INDEX "Run_callerId_templateId_idempotencyKey_key" ON "Run"("callerId", "templateId", "idempotencyKey");

-- CreateIndex
CREATE INDEX "Output_sha256_idx" ON "Output"("sha256");

-- CreateIndex
CREATE INDEX "Output_starredBy_idx" ON "Output"("starredBy");

-- CreateIndex
CREATE INDEX "OutputTag_tag_idx" ON "OutputTag"("tag");
