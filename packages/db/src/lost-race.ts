/** Thrown by a change that finds that what it read has changed since. `isRace` knows it. */
export class LostRace extends Error {
  /** PostgreSQL's own code for this. */
  readonly code = "40001";
}
