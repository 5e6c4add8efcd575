import { sleep } from "@taskloom/kit";
import { expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { eventually, jobsSettled } from "../../test/jobs.ts";
import { apiForFile, newTeam } from "../../test/team.ts";
import { defineJob, defineReader, NoData } from "./define.ts";
import { enqueue } from "./enqueue.ts";
import { startJobs } from "./start-jobs.ts";

const api = await apiForFile();
const { db } = api;

function server({ jobs = [], readers = [] }, onError = (error) => api.errors.push(error)) {
  const options = { services: api.services, databaseUrl: api.database.url, onError };
  const running = startJobs(options, { jobs, readers });
  const stop = async () => running[Symbol.asyncDispose]();
  onTestFinished(stop);
  return stop;
}

function recorder(name, policy = {}) {
  const seen = [];
  const data = z.object({ n: z.int() });
  return { seen, job: defineJob({ name, data, ...policy, run: async ({ n }) => seen.push(n) }) };
}

test("a job runs once across servers, and only if its transaction commits", async () => {
  const { seen, job } = recorder("once", { concurrency: 3 });
  await enqueue(db, job, { n: 0 });
  server({ jobs: [job] });
  server({ jobs: [job] });

  const rolledBack = db.$transaction(async (tx) => {
    await enqueue(tx, job, { n: -1 });
    throw new Error("Changed my mind");
  });
  await expect(rolledBack).rejects.toThrow("Changed my mind");
  for (let n = 1; n < 10; n++) await enqueue(db, job, { n });

  await jobsSettled(api, []);
  expect(seen.toSorted()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
});

test("one job waits for each key, at the earliest time asked for", async () => {
  const { seen, job } = recorder("keyed");
  server({ jobs: [job] });
  const tomorrow = new Date(Date.now() + 86_400_000);
  await enqueue(db, job, { n: 1 }, { key: "a", startAt: tomorrow });
  await enqueue(db, job, { n: 2 }, { key: "b", startAt: tomorrow });
  await jobsSettled(api, []);
  expect(seen).toEqual([]);

  await enqueue(db, job, { n: 3 }, { key: "a" });
  await jobsSettled(api, []);
  expect(seen).toEqual([1]);
});

test("a job that throws is reported and run again, and is told of its last attempt", async () => {
  const [attempts, errors] = [[], []];
  const job = defineJob({
    name: "failing",
    data: NoData,
    atStart: true,
    retries: 1,
    async run(_, { isLastAttempt }) {
      attempts.push(isLastAttempt);
      throw new Error("No luck");
    },
  });
  server({ jobs: [job] }, (error) => errors.push(error.cause.message));
  await eventually(() => expect(errors).toEqual(["No luck", "No luck"]));
  expect(attempts).toEqual([false, true]);
});

test("a stop aborts a job and leaves it to the next server, as does a death", async () => {
  const { seen, job } = recorder("long", { retries: 1 });
  const started = Promise.withResolvers();
  const endless = { ...job, run: (_, { signal }) => (started.resolve(), sleep(1e6, { signal })) };
  const stop = server({ jobs: [endless] });
  await enqueue(db, job, { n: 1 });
  await started.promise;
  await stop();
  await db.$executeRaw`
    INSERT INTO pgboss.job (name, data, state, policy, singleton_key, retry_limit, started_on, heartbeat_on, heartbeat_seconds)
    VALUES ('long', '{"n":2}', 'active', 'stately', 'orphan', 1, now(), now() - interval '10 s', 10)`;

  server({ jobs: [job] });
  await eventually(() => expect(seen.toSorted()).toEqual([1, 2]));
});

test("a schedule is kept while its job has one", async () => {
  const job = defineJob({ name: "timed", data: NoData, cron: "0 3 1 1 *", run: async () => {} });
  const schedules = () => db.$queryRaw`SELECT name, cron FROM pgboss.schedule`;
  const stop = server({ jobs: [job] });
  await eventually(async () =>
    expect(await schedules()).toEqual([{ name: "timed", cron: "0 3 1 1 *" }]),
  );
  await stop();
  server({});
  await eventually(async () => expect(await schedules()).toEqual([]));
});

test("a reader gets each event once and in order, across servers and restarts", async () => {
  const team = await newTeam(api);
  const [titles, errors] = [[], []];
  const reader = defineReader({
    name: "titles",
    types: ["task.created"],
    handle: async (events) => void titles.push(...events.map(({ data }) => data.task.title)),
  });
  const broken = defineReader({ name: "broken", handle: () => Promise.reject(new Error("Bug")) });

  await team.task({ title: "before" });
  const stopOne = server({ readers: [broken, reader] }, (error) => errors.push(error));
  const stopTwo = server({ readers: [reader] });
  for (const title of ["a", "b", "c"]) await team.task({ title });
  await jobsSettled(api, [reader]);
  await stopOne();
  await stopTwo();
  await team.task({ title: "while down" });
  server({ readers: [reader] });
  await jobsSettled(api, [reader]);

  expect(titles).toEqual(["before", "a", "b", "c", "while down"]);
  expect(errors[0].message).toContain('"broken"');
  expect(await db.readerCursor.count({ where: { reader: "broken" } })).toBe(0);
});
