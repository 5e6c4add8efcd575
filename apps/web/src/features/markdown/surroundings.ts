import type { Env } from "markdown-it";

/** What a text refers to in the workspace where it is shown, and what its reader may do. */
export interface Surroundings {
  /** The present name of the person with this id. */
  nameOf: (person: string) => string | undefined;
  /** The address of the task with this key, if its project exists. */
  addressOf: (key: string) => string | undefined;
  tickable: boolean;
}

/** For a text that belongs to no workspace. */
export const NOWHERE: Surroundings = {
  nameOf: () => undefined,
  addressOf: () => undefined,
  tickable: false,
};

/** The surroundings of the text that is being rendered. */
export function surroundingsOf(env: Env | undefined): Surroundings {
  // The renderer puts them there. The parser's types know nothing of what it is given.
  return env?.["surroundings"] as Surroundings;
}
