import { LIMITS } from "@taskloom/shared";
import { parse } from "content-disposition";
import * as fc from "fast-check";
import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { readdir } from "node:fs/promises";
import { request } from "node:http";
import { buffer, json } from "node:stream/consumers";
import { afterAll, describe, expect, test } from "vitest";
import { startApi } from "../../test/api.ts";
import { eventually, runJob } from "../../test/jobs.ts";
import { startS3 } from "../../test/s3.ts";
import { apiForFile, newTeam } from "../../test/team.ts";
import { openFileStore } from "../files/open-store.ts";
import { disposition, readRange } from "./headers.ts";
import { removeFilesJob } from "./remove-files.ts";

const api = await apiForFile();
const s3 = await startS3();
afterAll(() => s3[Symbol.asyncDispose]());
const team = await newTeam(api);
const { owner } = team;
const { key: task } = await team.task();

const MB = 1024 * 1024;
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const bearer = ({ token }) => ({ authorization: `Bearer ${token}` });
const download = ({ url }, headers = bearer(owner), server = api) =>
  fetch(server.url + url, { headers });
/** Every file in the data folder, unfinished ones included. */
const onDisk = async () =>
  (await readdir(api.data.path, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map(({ name }) => name)
    .sort();

/** An upload whose body the test writes. */
function openUpload(headers = {}) {
  const url = `${api.url}/api/v1/tasks/${task}/attachments?name=big.bin`;
  const sending = request(url, { method: "POST", headers: { ...bearer(owner), ...headers } });
  sending.on("error", () => undefined).flushHeaders();
  return Object.assign(sending, { [Symbol.dispose]: () => sending.destroy() });
}

/** Runs the jobs that remove files: those that are due, or also those that wait. */
async function removeFiles({ early = false } = {}) {
  const jobs = await api.db.$queryRaw`
    DELETE FROM job_request WHERE name = ${removeFilesJob.name} AND (${early} OR start_at <= now())
    RETURNING data`;
  for (const { data } of jobs) await runJob(api, removeFilesJob, data);
}

describe.each([
  ["the folder", api.files],
  ["S3", await openFileStore("", s3.settings)],
])("a file store in %s", (name, files) => {
  const keysIn = async (folder) =>
    (await Array.fromAsync(files.list(folder))).sort((a, b) => a.size - b.size);

  test("writes, lists, reads and removes files of every size", async () => {
    const all = randomBytes(5 * MB + 1);
    const sizes = [0, 3, 5 * MB, 5 * MB + 1];
    for (const size of sizes) {
      const chunks = [all.subarray(0, Math.min(2, size)), all.subarray(2, size)];
      await files.write(`sizes/deep/${size}`, ReadableStream.from(chunks));
      expect(sha256(await buffer(await files.read(`sizes/deep/${size}`)))).toBe(
        sha256(all.subarray(0, size)),
      );
    }
    expect(await keysIn("sizes")).toEqual(
      sizes.map((size) => ({ key: `sizes/deep/${size}`, size })),
    );
    expect(await keysIn("size")).toEqual([]);
    expect(await buffer(await files.read("sizes/deep/3", { start: 1, end: 1 }))).toEqual(
      all.subarray(1, 2),
    );

    for (const size of [...sizes, 0]) await files.remove(`sizes/deep/${size}`);
    expect([await files.read("sizes/deep/3"), await keysIn("sizes")]).toEqual([undefined, []]);
    await expect(files.write("../outside", ReadableStream.from([]))).rejects.toThrow(
      "not a file key",
    );
  });

  test("passes bytes on before their end, and keeps nothing of those that fail", async () => {
    async function* failing() {
      yield Buffer.alloc(6 * MB);
      if (name === "S3") expect(s3.requests.at(-1)).toMatch(/^PUT .*cut.*partNumber=1/);
      else expect(await onDisk()).toContain("cut.part");
      throw new Error("Cut short");
    }
    await expect(files.write("failing/cut", failing())).rejects.toThrow("Cut short");
    expect(await keysIn("failing")).toEqual([]);
    if (name === "S3")
      expect(s3.requests).toContainEqual(expect.stringMatching(/^DELETE .*cut\?uploadId/));
    else expect(await onDisk()).not.toContain("cut.part");
  });
});

test("a file comes back as it was sent, whole or in part, and is recorded", async () => {
  const bytes = randomBytes(100_000);
  const { status, body } = await owner.upload(task, "clip.mp4", bytes, { "content-type": "" });
  expect([status, body]).toMatchObject([
    201,
    {
      name: "clip.mp4",
      type: "video/mp4",
      size: 100_000,
      sha256: sha256(bytes),
      uploader: owner.email,
    },
  ]);
  expect((await owner.rest("GET", `/tasks/${task}/attachments`)).body.items).toContainEqual(body);
  expect((await team.events("attachment.created")).at(-1).data).toMatchObject({
    task: { key: task },
    attachment: body,
  });

  const whole = await download(body);
  expect(whole.headers.get("content-type")).toBe("video/mp4");
  expect(sha256(await whole.bytes())).toBe(body.sha256);
  const asking = (headers) => download(body, { ...bearer(owner), ...headers });
  const part = await asking({ range: "bytes=99990-" });
  expect([part.status, part.headers.get("content-range")]).toEqual([
    206,
    "bytes 99990-99999/100000",
  ]);
  expect(Buffer.from(await part.bytes())).toEqual(bytes.subarray(99_990));
  expect((await asking({ range: "bytes=100000-" })).status).toBe(416);
  expect((await asking({ "if-none-match": whole.headers.get("etag") })).status).toBe(304);
});

test.each([
  ["bytes=0-0", { start: 0, end: 0 }],
  ["bytes=2-99", { start: 2, end: 9 }],
  ["bytes=-3", { start: 7, end: 9 }],
  ["bytes=-99", { start: 0, end: 9 }],
  ["bytes=-0", "outside"],
  ["bytes=10-", "outside"],
  ["bytes=5-2", undefined],
  ["bytes=-", undefined],
  ["bytes=0-1,4-5", undefined],
])("%s of 10 bytes", (header, range) => expect(readRange(header, 10)).toEqual(range));

test("any name survives the round trip", async () => {
  for (const name of [
    'a "b"; c\'.txt',
    "line\r\nbreak: x",
    "报告 终稿.pdf",
    "../../x",
    " 100%25+\\ ",
    "😀".repeat(255),
  ]) {
    const { body } = await owner.upload(task, name);
    const response = await download(body);
    const saved = parse(response.headers.get("content-disposition")).parameters.filename;
    expect([body.name, saved, await response.text()]).toEqual([name, name, "Notes"]);
  }
  const property = fc.asyncProperty(fc.string({ unit: "binary", minLength: 1 }), (name) => {
    expect(disposition("inline", name)).toMatch(/^[\x20-\x7e]+$/);
    expect(parse(disposition("inline", name)).parameters.filename).toBe(name);
  });
  await fc.assert(property, { seed: 1 });
  for (const name of ["", "a\0", "x".repeat(256)])
    expect((await owner.upload(task, name)).body.issues[0].path).toEqual(["name"]);
});

test.each([
  ["page.html", "text/html", "application/octet-stream", "attachment"],
  ["drawing.svg", "image/svg+xml", "application/octet-stream", "attachment"],
  ["listed.png", "image/png, text/html", "image/png", "inline"],
  ["disguised.html", "IMAGE/PNG; charset=x", "image/png", "inline"],
])("%s sent as %s cannot run as a page", async (name, sent, served, kind) => {
  const { body } = await owner.upload(task, name, "<script>1</script>", { "content-type": sent });
  expect(Object.fromEntries((await download(body)).headers)).toMatchObject({
    "content-type": served,
    "content-disposition": expect.stringMatching(`^${kind};`),
    "content-security-policy": expect.stringMatching(/^sandbox; default-src 'none'/),
    "x-content-type-options": "nosniff",
  });
});

test("only members fetch a file, and only those who may write add one", async () => {
  const { body: file } = await owner.upload(task);
  const [viewer, stranger] = [await team.add("viewer"), (await newTeam(api)).owner];
  const cookieOf = async (member) => ({ cookie: (await member.signIn()).cookie() });
  const [ours, seeing] = [await owner.signIn(), await cookieOf(viewer)];
  const statuses = (...all) =>
    Promise.all(all.map(async (headers) => (await download(file, headers)).status));
  expect(
    await statuses(bearer(viewer), seeing, {}, bearer(stranger), await cookieOf(stranger)),
  ).toEqual([200, 200, 401, 404, 404]);

  const { token } = await ours.trpc.tokens.create.mutate({ name: "Reports", readOnly: true });
  const session = { authorization: "", cookie: ours.cookie(), "x-taskloom-workspace": team.slug };
  const sentWith = async (headers) => (await owner.upload(task, "a", "a", headers)).status;
  expect(await sentWith(bearer(viewer))).toBe(403);
  expect(await sentWith(bearer({ token }))).toBe(403);
  expect(await sentWith(bearer(stranger))).toBe(404);
  expect(await sentWith({ ...session, "sec-fetch-site": "cross-site" })).toBe(403);
  expect(await sentWith({ "content-type": "multipart/form-data; boundary=x" })).toBe(400);
  expect(await sentWith(session)).toBe(201);

  await ours.trpc.members.remove.mutate({ person: viewer.id });
  expect(await statuses(bearer(viewer), seeing)).toEqual([401, 404]);
});

test("a file past the limit is refused by its length before a byte is sent, or else as it comes", async () => {
  const before = await onDisk();
  using declared = openUpload({ "content-length": LIMITS.attachmentBytes + 1 });
  const [early] = await once(declared, "response");
  expect([early.statusCode, (await json(early)).message]).toEqual([
    413,
    "A file can be at most 100 MB.",
  ]);

  using endless = openUpload();
  const megabyte = Buffer.alloc(MB);
  for (let sent = 0; sent < LIMITS.attachmentBytes; sent += MB) endless.write(megabyte);
  endless.write("!");
  expect((await once(endless, "response"))[0].statusCode).toBe(413);
  expect(await onDisk()).toEqual(before);
});

test("an upload that is cut short, or whose task goes meanwhile, leaves nothing", async () => {
  const [before, events] = [await onDisk(), await team.events("attachment.created")];
  const begun = async () => {
    const sending = openUpload({ "content-length": 10 });
    sending.write("12345");
    await eventually(async () => expect(await onDisk()).toHaveLength(before.length + 1));
    return sending;
  };
  (await begun()).destroy();
  await eventually(async () => expect(await onDisk()).toEqual(before));

  using late = await begun();
  await owner.rest("DELETE", `/tasks/${task}`);
  expect((await once(late.end("67890"), "response"))[0].statusCode).toBe(404);
  await owner.rest("POST", `/tasks/${task}/restore`);
  expect([await onDisk(), await team.events("attachment.created")]).toEqual([before, events]);
});

test("bytes with no row, as a killed server leaves them, are removed later", async () => {
  const [{ body: lost }, { body: kept }] = [await owner.upload(task), await owner.upload(task)];
  await api.db.attachment.deleteMany({ where: { id: lost.id } });
  await removeFiles({ early: true });
  expect((await onDisk()).filter((id) => id === lost.id || id === kept.id)).toEqual([kept.id]);
});

test("an upload that is repeated with its key is stored once", async () => {
  const headers = { "idempotency-key": "upload" };
  const { body } = await owner.upload(task, "a.txt", "First", headers);
  const before = await onDisk();
  expect((await owner.upload(task, "a.txt", "First", headers)).body).toEqual(body);
  expect((await owner.upload(task, "a.txt", "Other", headers)).status).toBe(409);
  expect(await onDisk()).toEqual(before);
});

test("the trash keeps a file out of reach, and emptying it removes the bytes and the name", async () => {
  const other = await newTeam(api);
  const { rest, upload } = other.owner;
  const [stays, goes] = [await other.task(), await other.task()];
  const put = async ({ key }, name) =>
    (await upload(key, name, name, { "idempotency-key": name })).body;
  const [kept, deleted, withTask] = [
    await put(stays, "kept"),
    await put(stays, "secret-1"),
    await put(goes, "secret-2"),
  ];
  for (const path of [
    `/attachments/${kept.id}`,
    `/attachments/${deleted.id}`,
    `/tasks/${goes.key}`,
  ])
    await rest("DELETE", path);
  await rest("POST", `/attachments/${kept.id}/restore`);
  expect((await download(deleted, bearer(other.owner))).status).toBe(404);
  expect((await rest("GET", "/trash")).body.attachments).toMatchObject([
    { id: deleted.id, task: stays.key },
  ]);

  expect((await rest("DELETE", "/trash")).body).toMatchObject({ tasks: 1, attachments: 2 });
  await removeFiles();
  const left = await onDisk();
  expect([kept, deleted, withTask].map(({ id }) => left.includes(id))).toEqual([
    true,
    false,
    false,
  ]);
  const stored = [
    (await other.events()).map(({ data }) => data),
    await api.db.command.findMany({ select: { result: true } }),
  ];
  expect(JSON.stringify(stored)).not.toContain("secret-");
  expect(await (await download(kept, bearer(other.owner))).text()).toBe("kept");
});

test("with a bucket, files go there; one that refuses is answered with 503, and logged", async () => {
  const databaseUrl = api.database.url;
  const post = (server) =>
    fetch(`${server.url}/api/v1/tasks/${task}/attachments?name=a.txt`, {
      method: "POST",
      headers: bearer(owner),
      body: "In a bucket",
    });
  await using bucket = await startApi({ databaseUrl, s3: s3.settings });
  const file = await (await post(bucket)).json();
  expect(await (await download(file, { ...bearer(owner), range: "bytes=5-" }, bucket)).text()).toBe(
    "bucket",
  );
  expect([await readdir(bucket.data.path), bucket.errors]).toEqual([[], []]);
  expect((await (await download(file)).json()).message).toContain("missing from the file store");

  await using broken = await startApi({ databaseUrl, s3: { ...s3.settings, secretKey: "wrong" } });
  expect([
    (await post(broken)).status,
    (await download(file, bearer(owner), broken)).status,
  ]).toEqual([503, 503]);
  expect(broken.warnings[0].err.serviceCode).toBe("SignatureDoesNotMatch");
});
