import type { Handler } from "../http/respond.ts";

/** Where the screens come from: the production build, or `next dev`. */
export interface Pages {
  readonly handle: Handler;
  /** React's development build needs `eval` to show stack traces. */
  readonly allowEval: boolean;
}
