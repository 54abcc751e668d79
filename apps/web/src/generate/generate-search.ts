/** What the Generate page's address holds. */
export interface GenerateSearch {
  ref?: string;
  /** The result on show, and which of its files. */
  run?: string;
  file?: string;
  /** Runs that were started together, with dots between them. They are a grid, unless one is on show. */
  set?: string;
  /** What they compare: `preset`, or `input.` and a parameter's name. */
  by?: string;
  /** The run whose settings to put in the form. It leaves the address once that is done. */
  from?: string;
  /** An upload to put in the form, and the parameter that takes it. They leave too. */
  input?: string;
  into?: string;
}

/** Changes a part of that address. */
export type Show = (change: GenerateSearch) => Promise<void>;
