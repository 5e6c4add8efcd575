interface GatherOptions {
  /** The most items in one run. */
  most: number;
  /** How long a run may keep the items behind it waiting before they start one of their own. */
  patienceMs: number;
  /** How many runs of a lane may be under way at once. */
  abreast?: number;
}

interface Waiting<Item, Answer> {
  item: Item;
  settle: (answer: Promise<Answer | undefined>) => void;
}

interface Lane<Item, Answer> {
  queue: Waiting<Item, Answer>[];
  running: Set<Waiting<Item, Answer>[]>;
  /** The most items that have been here at once, waiting or running. */
  peak: number;
}

/**
 * Gives `run` the items of a lane together. An item in an idle lane goes at once; those that come
 * meanwhile make up the next run. `run` answers each in order, or none of them.
 */
export function createGatherer<Item, Answer>(
  run: (items: Item[]) => Promise<Answer[] | undefined>,
  { most, patienceMs, abreast = 1 }: GatherOptions,
): (lane: string, item: Item) => Promise<Answer | undefined> {
  const lanes = new Map<string, Lane<Item, Answer>>();

  function advance(name: string, lane: Lane<Item, Answer>): void {
    const { queue, running } = lane;
    const present = [...running].reduce((sum, { length }) => sum + length, queue.length);
    if (present === 0) lanes.delete(name);
    lane.peak = Math.max(lane.peak, present);
    // Callers that wait for each answer come back as they left. Taking half of all keeps two even
    // groups, one being read and answered while the other is in the database.
    const share = Math.min(most, Math.ceil(lane.peak / 2));
    // A run costs much the same at any size, so only a full one starts beside another.
    if (running.size >= abreast || queue.length < (running.size === 0 ? 1 : share)) return;

    const taken = queue.splice(0, share);
    running.add(taken);
    const answers = run(taken.map(({ item }) => item));
    for (const [index, { settle }] of taken.entries()) settle(answers.then((all) => all?.[index]));

    function makeWay(): void {
      clearTimeout(timer);
      if (running.delete(taken)) advance(name, lane);
    }
    const timer = setTimeout(makeWay, patienceMs);
    answers.then(makeWay, makeWay);
  }

  return (name, item) =>
    new Promise((settle) => {
      const lane = lanes.get(name) ?? { queue: [], running: new Set(), peak: 0 };
      lanes.set(name, lane);
      lane.queue.push({ item, settle });
      advance(name, lane);
    });
}
