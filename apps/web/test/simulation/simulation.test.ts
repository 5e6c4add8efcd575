import { apiForFile, newTeam } from "@taskloom/api/testing";
import { sleep } from "@taskloom/kit";
import { rankAt } from "@taskloom/shared";
import { isDeepStrictEqual } from "node:util";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { isEcho, typedText, type Command } from "../../src/features/sync/core/commands.ts";
import { memoryStorage } from "../memory-storage.ts";
import { createChance, type Chance } from "./chance.ts";
import { count, createNetwork, type Tally } from "./network.ts";
import { openTab, type Tab } from "./tab.ts";

/** One seed, or a range such as `1-1000`. */
const [first = 1, last = first] = (process.env["SIMULATION_SEEDS"] ?? "1-20")
  .split("-")
  .map(Number);
const SEEDS = Array.from({ length: last - first + 1 }, (_, n) => first + n);
const STEPS = 25;
const SEEDS_PER_TEAM = 50;

const server = await apiForFile();
const tally: Tally = {};
afterAll(() => console.info(`${SEEDS.length} seeds:`, tally));

/** A workspace serves several seeds, since making accounts costs more than a run. */
async function makeTeam() {
  const team = await newTeam(server, { project: false });
  return { ...team, people: [team.owner, await team.add("editor"), await team.add("editor")] };
}
let team: Awaited<ReturnType<typeof makeTeam>>;

/** Like `expect.poll`, which costs too much for each look that fails. */
async function becomes(expected: unknown, look: () => unknown) {
  const deadline = Date.now() + 25_000;
  while (!isDeepStrictEqual(look(), expected) && Date.now() < deadline) await sleep(10);
  expect(look()).toStrictEqual(expected);
}

/** Gives one edit, with `word` in it wherever there is room, so that each can be told from the rest. */
function edit(tab: Tab, chance: Chance, project: string, open, word: string) {
  const { tasks, description = open.description } = tab.shown();
  const { commands } = tab;
  const kind = chance.below(12);
  const task = chance.pick(tasks.filter(({ id }) => id !== open.id)) ?? open;
  const status = chance.pick(["todo", "in_progress", "done"]);
  if (kind < 2) commands.createTask({ project, title: word, status });
  else if (kind < 3) commands.updateTask(task, { title: word });
  else if (kind < 5)
    commands.updateTask(task, { status, rank: rankAt(new Date(chance.below(1e9))) });
  else if (kind < 6) commands.updateTask(open, { addLabels: [`label ${word.split("-")[1]}`] });
  else if (kind < 8) commands.addComment(kind < 7 ? open : task, word);
  else if (kind < 10) {
    const lines = description.split("\n");
    lines[chance.below(lines.length)] += ` ${word}`;
    commands.updateTask(open, { description: lines.join("\n"), baseDescription: description });
  } else if (kind < 11 && task !== open)
    commands[task.trashedAt ? "restoreTask" : "deleteTask"](task);
  else {
    const change = { type: "update" as const, patch: { estimate: chance.below(100) } };
    commands.changeTasks([task], change, word);
  }
}

test.each(SEEDS)("seed %i: each edit applies once and in order, and all agree", async (seed) => {
  if ((seed - first) % SEEDS_PER_TEAM === 0) team = await makeTeam();
  const chance = createChance(seed);
  const { trpc, rest } = team.owner;
  const project = `S${seed}`;
  await trpc.projects.create.mutate({ key: project, name: project });
  const open = await team.task({ project, description: "one\ntwo\nthree\nfour\nfive" });
  await team.task({ project });

  const given = new Map<string, Command>();
  const refused = new Set<string>();
  const browsers = await Promise.all(
    team.people.map(async (person) => ({
      network: createNetwork(server.url, person.token, chance.fork(), tally),
      storage: memoryStorage(),
      overview: await person.trpc.workspaces.current.query(),
      project,
      open: open.id,
      order: [] as string[],
    })),
  );
  function start(browser: (typeof browsers)[number]) {
    const tab = openTab(browser);
    tab.outbox.on("refused", ({ command }) => refused.add(command.id));
    return { ...tab, browser };
  }
  // The first person has two tabs.
  const tabs = [browsers[0], ...browsers].map(start);
  onTestFinished(async () => {
    for (const tab of tabs) tab.close();
    await trpc.projects.delete.mutate({ project });
  });

  for (let step = 0; step < STEPS; step++) {
    const index = chance.below(tabs.length);
    const tab = tabs[index];
    const { network, order } = tab.browser;
    const kind = chance.below(20);
    if (kind < 13) {
      edit(tab, chance.fork(), project, open, `word-${step}-`);
      const command = tab.outbox.store.getState().commands.at(-1);
      given.set(command.id, command);
      order.push(command.id);
    } else if (kind < 14) {
      count(tally, "reload");
      tab.close();
      tabs[index] = start(tab.browser);
    } else if (kind < 16) {
      count(tally, "disconnect");
      network.state.isUp = false;
      network.dropStreams();
    } else if (kind < 19) {
      network.state.isUp = true;
      tab.reconnect();
    } else tab.outbox.refresh();
    // Cutting back-offs short packs more retries into a run.
    for (const { outbox } of tabs) if (chance.below(2) === 0) outbox.wake();
    await sleep(chance.below(8));
  }

  for (const { network } of browsers) Object.assign(network.state, { isUp: true, isFaulty: false });
  for (const tab of tabs) tab.reconnect();
  await becomes([], () => {
    for (const { outbox } of tabs) outbox.wake();
    return tabs.flatMap(({ outbox }) => outbox.store.getState().commands);
  });
  await Promise.all(browsers.map(({ network }) => network.drained()));

  const [live, trashed, { description, labels }, comments, log] = await Promise.all([
    trpc.tasks.list.query({ project, sort: "manual" }),
    trpc.tasks.list.query({ project, sort: "manual", trashed: true }),
    trpc.tasks.get.query({ task: open.id, trashed: true }),
    trpc.comments.list.query({ task: open.id, trashed: true }),
    rest("GET", `/events?after=${browsers[0].overview.seq}&limit=200`),
  ]);
  const truth = { tasks: [...live.items, ...trashed.items], description, comments: comments.items };
  for (const tab of tabs) {
    await becomes(true, () => tab.reader.report().seq >= live.seq);
    await becomes(truth, tab.shown);
  }

  const effectsOf = (command: Command) =>
    log.body.items.filter((event) =>
      command.type === "bulk" ? event.commandId === command.id : isEcho(event, command),
    );
  for (const { outbox } of tabs) outbox.refresh();
  const kept = tabs.flatMap(({ outbox }) => outbox.store.getState().refusals);
  for (const command of given.values()) {
    const effects = effectsOf(command);
    const isKept = kept.some((refusal) => refusal.command.id === command.id);
    count(
      tally,
      effects.length > 0 ? "applied" : refused.has(command.id) ? "refused" : "no change",
    );
    expect(effects.length).toBeLessThanOrEqual(1);
    // What was typed is on the server or still in the browser: never both, and never neither.
    if (typedText(command) !== "") expect(effects.length + Number(isKept)).toBe(1);
    if (command.type !== "update") continue;
    const { addLabels, description: typed, baseDescription = "" } = command.patch;
    if (addLabels && !refused.has(command.id) && !isKept) expect(labels).toContain(addLabels[0]);
    if (!typed || isKept) continue;
    const word = typed.split(/\s/).find((each) => !baseDescription.includes(each));
    expect(description.split(/\s/).filter((each) => each === word)).toHaveLength(1);
  }
  for (const { order } of browsers) {
    // A refusal is not remembered by the server, so a stray copy of one may be taken later.
    const accepted = order.filter((id) => !refused.has(id));
    const seqs = accepted.flatMap((id) => effectsOf(given.get(id)).map(({ seq }) => seq));
    expect(seqs).toEqual(seqs.toSorted((a, b) => a - b));
  }
});
