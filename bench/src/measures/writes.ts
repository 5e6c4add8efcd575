import type { Client } from "../client.ts";
import { below, newTask, oneOf, PRIORITIES, title } from "../seed/content.ts";
import type { Size } from "../seed/databases.ts";
import { bursts, interleave, mapValues, type Burst } from "../timing.ts";
import { byRate, byTime, type Figure } from "./figure.ts";

const insert = (floor: Client) => (): Promise<unknown> =>
  floor.send("POST", "/", { title: title() });

/** The floor's `INSERT`, and each kind of write at each size, from 16 connections. */
export async function measureWrites(
  floor: Client,
  apis: ReadonlyMap<Size, Client>,
): Promise<Record<string, Figure>> {
  const options = { connections: 16, ms: 800 };
  const cases: Record<string, () => Promise<Burst>> = { floor: bursts(insert(floor), options) };
  for (const [size, api] of apis) {
    cases[`Create @${size}`] = bursts(() => api.send("POST", "/tasks", newTask("ENG")), options);
    cases[`Create, title only @${size}`] = bursts(
      () => api.send("POST", "/tasks", { project: "ENG", title: title() }),
      options,
    );
    cases[`Update @${size}`] = bursts(() => {
      const patch = { title: title(), priority: oneOf(PRIORITIES), fields: { points: below(100) } };
      return api.send("PATCH", `/tasks/ENG-${1 + below(size)}`, patch);
    }, options);
  }
  const samples = await interleave(11, cases, { warmUp: 3 });
  return mapValues(samples, (own) => byRate(own, samples.floor ?? []));
}

/** From sending an edit to its event reaching a second client, against one `INSERT`. */
export async function measureEvents(
  floor: Client,
  { writer, listener }: Record<"writer" | "listener", Client>,
): Promise<Record<string, Figure>> {
  let awaited = { text: "", arrive: (): void => undefined };
  using _ = await listener.follow("/events/stream", (data) => {
    if (data.includes(awaited.text)) awaited.arrive();
  });
  let edits = 0;
  async function editAndHear(): Promise<void> {
    const text = `${title()} #${++edits}.`;
    const heard = new Promise<void>((arrive) => (awaited = { text, arrive }));
    await Promise.all([heard, writer.send("PATCH", `/tasks/ENG-${edits}`, { title: text })]);
  }
  const options = { connections: 1, ms: 250 };
  const samples = await interleave(9, {
    floor: bursts(insert(floor), options),
    "Write to event": bursts(editAndHear, options),
  });
  return mapValues(samples, (own) => byTime(own, samples.floor));
}
