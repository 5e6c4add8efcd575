interface GatherOptions {
  /** The most items in one run. */
  most: number;
  /** How long a run may keep the items behind it waiting before they start one of their own. */
  patienceMs: number;
}

interface Waiting<Item, Answer> {
  item: Item;
  settle: (answer: Promise<Answer | undefined>) => void;
}

/**
 * Gives `run` the items of a lane together. An item in an idle lane goes at once; those that come
 * meanwhile make up the next run. `run` answers each in order, or none of them.
 */
export function createGatherer<Item, Answer>(
  run: (items: Item[]) => Promise<Answer[] | undefined>,
  { most, patienceMs }: GatherOptions,
): (lane: string, item: Item) => Promise<Answer | undefined> {
  const lanes = new Map<string, Waiting<Item, Answer>[]>();

  async function serve(lane: string, queue: Waiting<Item, Answer>[]): Promise<void> {
    let last = most;
    while (queue.length > 0) {
      // Callers that wait for each answer come back as they left. Taking half of all keeps two even
      // groups, one being read and answered while the other is in the database.
      const taken = queue.splice(0, Math.min(most, Math.ceil((queue.length + last) / 2)));
      last = taken.length;
      const answers = run(taken.map(({ item }) => item));
      for (const [index, { settle }] of taken.entries()) {
        settle(answers.then((all) => all?.[index]));
      }
      // Not `withTimeout`: this runs for each write, and nothing here is to be aborted.
      const over = Promise.withResolvers<unknown>();
      const timer = setTimeout(over.resolve, patienceMs);
      answers.then(over.resolve, over.resolve);
      await over.promise;
      clearTimeout(timer);
    }
    lanes.delete(lane);
  }

  return (lane, item) =>
    new Promise((settle) => {
      const busy = lanes.get(lane);
      const queue = busy ?? [];
      queue.push({ item, settle });
      if (busy) return;
      lanes.set(lane, queue);
      void serve(lane, queue);
    });
}
