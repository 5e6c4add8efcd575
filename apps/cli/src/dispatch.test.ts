import { ok } from "@taskloom/kit";
import { expect, onTestFinished, test, vi } from "vitest";
import { defineCommand } from "./command.ts";
import { dispatch } from "./dispatch.ts";

function setUp() {
  const run = vi.fn(async () => ok());
  const flags = {
    name: { value: "NAME", required: true, about: "Who" },
    loud: { about: "Shout" },
  } as const;
  const commands = [defineCommand({ name: "say hello", about: "Greet", flags, run })];
  return { run, call: (...args: string[]) => dispatch({ commands, version: () => "1" }, args) };
}

test("gives a command its flags", async () => {
  const { run, call } = setUp();
  expect(await call("say", "hello", "--name=--odd", "--loud")).toEqual(ok());
  expect(run).toHaveBeenCalledExactlyOnceWith({ name: "--odd", loud: true });
});

test.for([
  ["", "Usage: taskloom"],
  ["sing", 'Unknown command "sing"'],
  ["say", 'Use "taskloom say hello"'],
  ["say hello", "Missing --name"],
  ["say hello --name", "--name needs a value"],
  ["say hello --name --loud", "--name needs a value"],
  ["say hello --name a --loud=1", "--loud takes no value"],
  ["say hello --name a b", 'Unexpected "b"'],
  ["say hello --constructor", 'Unknown flag "--constructor"'],
] as const)("`%s` is bad usage", async ([line, words]) => {
  const { run, call } = setUp();
  expect(await call(...line.split(" ").filter(Boolean))).toEqual({
    ok: false,
    error: { status: 2, message: expect.stringContaining(words) },
  });
  expect(run).not.toHaveBeenCalled();
});

test("--help shows the flags and runs nothing", async () => {
  const log = vi.spyOn(console, "log").mockReturnValue();
  onTestFinished(() => log.mockRestore());
  const { run, call } = setUp();
  expect(await call("say", "hello", "--help")).toEqual(ok());
  expect(log).toHaveBeenCalledWith(expect.stringContaining("say hello --name NAME [--loud]"));
  expect(run).not.toHaveBeenCalled();
});
