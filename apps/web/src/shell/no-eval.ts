import { config } from "zod/v4/core";

// As it makes its first schema, zod tries `eval`, which the content security policy reports as a breach.
config({ jitless: true });
