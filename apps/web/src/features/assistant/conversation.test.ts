import { failure } from "@taskloom/shared";
import { TRPCClientError } from "@trpc/client";
import { expect, test, vi } from "vitest";
import { createConversation } from "./conversation.ts";

const proposal = (id: string) => ({ kind: "proposal", id, tool: "create_task", preview: {} });
const text = (text: string) => ({ kind: "text", text });

/** A conversation whose answers are these lists of events, in turn. */
function converse(...answers: object[][]) {
  const line = {
    ask: vi.fn(() => Promise.resolve(answers.shift() ?? [])),
    confirm: vi.fn(() => Promise.resolve({ result: "{}", key: "ENG-1" })),
  };
  const store = createConversation(line);
  const shown = () => store.getState().entries.map((entry) => entry.state ?? entry.text);
  return { ...store.getState(), line, store, shown };
}

test("a double click confirms once, and the model goes on when all is decided", async () => {
  const { send, confirm, decline, line, shown } = converse(
    [proposal("a"), proposal("b")],
    [text("Do"), text("ne")],
  );
  await send("Two tasks");
  await Promise.all([confirm("a"), confirm("a"), decline("a")]);
  expect([line.confirm.mock.calls.length, line.ask.mock.calls.length]).toEqual([1, 1]);
  await decline("b");
  expect(shown()).toEqual(["Two tasks", "done", "declined", "Done"]);
  expect(JSON.stringify(line.ask.mock.lastCall[0])).not.toContain("preview");
});

test("a confirmation with no answer can only be sent again, under the same id", async () => {
  const { send, confirm, decline, line, shown } = converse([proposal("a")]);
  await send("A task");
  line.confirm.mockRejectedValueOnce(new TRPCClientError("Failed to fetch"));
  await confirm("a");
  await decline("a");
  await send("Well?");
  expect(shown()).toEqual(["A task", "waiting", "Well?"]);
  await confirm("a");
  expect(line.confirm.mock.calls.map(([{ id }]) => id)).toEqual(["a", "a"]);
  expect(shown()).toEqual(["A task", "done", "Well?"]);
});

test("a refused confirmation is passed on to the model", async () => {
  const { send, confirm, line } = converse([proposal("a")]);
  await send("A task");
  const result = { error: { data: { failure: failure("conflict", "It has changed.") } } };
  line.confirm.mockRejectedValueOnce(new TRPCClientError("", { result }));
  await confirm("a");
  expect(line.ask.mock.lastCall[0][1]).toMatchObject({
    state: "failed",
    result: "It failed: It has changed.",
  });
});

test("a new message discards what was proposed", async () => {
  const { send, confirm, line, shown } = converse([proposal("a")], [proposal("b")]);
  await send("A task");
  await send("Make it urgent");
  await confirm("a");
  expect(shown()).toEqual(["A task", "declined", "Make it urgent", "waiting"]);
  expect(line.confirm).not.toHaveBeenCalled();
});

test("trying again replaces half an answer, and nothing is heard after a stop", async () => {
  const { send, resume, stop, shown, store } = converse(
    [text("Ha"), { kind: "problem", problem: "cut_short" }],
    [text("Whole")],
    [text("Late")],
  );
  await send("One");
  await resume();
  const sent = send("Two");
  stop();
  await sent;
  expect(shown()).toEqual(["One", "Whole", "Two"]);
  expect(store.getState()).toMatchObject({ busy: false, problem: "stopped" });
});
