import { config } from "zod/v4/core";

// Zod probes for `eval` to compile its parsers, which the content security policy forbids.
// Next runs this file before any module that builds a schema.
config({ jitless: true });
