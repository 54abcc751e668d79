const MiB = 2 ** 20;

/** What keeps the sandbox's memory and time bounded. */
export const LIMITS = {
  requestBytes: 100 * MiB,
  /** For each of input, output and temp. The oldest files go first. */
  folderBytes: 256 * MiB,
  folderFiles: 2_000,
  /** The oldest entries go first. */
  historyJobs: 1_000,
  historyBytes: 64 * MiB,
  queuedJobs: 10_000,
  queuedBytes: 256 * MiB,
  /** A client that falls this far behind is dropped. */
  socketBacklogBytes: 32 * MiB,
  pictureSide: 16_384,
  picturePixels: 8_192 * 8_192,
  /** For all the files of one job. */
  jobPictures: 512,
  jobPixels: 512_000_000,
  /** The oldest lines of the console go first. */
  logEntries: 300,
  logLength: 2_000,
  textLength: 1_000_000,
} as const;
