import { ok } from "@taskloom/kit";
import { expect, test, vi } from "vitest";
import { run as cli } from "../test/run.ts";
import { defineCommand } from "./command.ts";

function setUp() {
  const run = vi.fn(async () => ok());
  const flags = {
    greeting: { value: "GREETING", positional: true, about: "What" },
    name: { value: "NAME", required: true, about: "Who" },
    also: { value: "NAME", many: true, about: "Who else" },
    loud: { about: "Shout" },
  } as const;
  const examples = ["taskloom say hello --name Ana"];
  const commands = [defineCommand({ name: "say hello", about: "Greet", flags, examples, run })];
  return { run, call: (line: string) => cli(line.split(" ").filter(Boolean), { commands }) };
}

test.for([
  ["--name=--odd --loud", { name: "--odd", loud: true }],
  ["--also b hi --name a --also c", { greeting: "hi", name: "a", also: ["b", "c"] }],
  ["--name a -- --help", { name: "a", greeting: "--help" }],
] as const)("`%s` gives a command its values", async ([line, values]) => {
  const { run, call } = setUp();
  expect(await call(`say hello ${line}`)).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(run).toHaveBeenCalledExactlyOnceWith(values, expect.anything());
});

test.for([
  ["", "Usage: taskloom"],
  ["sing", 'Unknown command "sing"'],
  ["say", 'Use "taskloom say hello"'],
  ["say hello", "Missing --name"],
  ["say hello --name", "--name needs a value"],
  ["say hello --name --loud", "--name needs a value"],
  ["say hello --name a --loud=1", "--loud takes no value"],
  ["say hello --name a hi b", 'Unexpected "b"'],
  ["say hello --name a --greeting hi", 'Unknown flag "--greeting"'],
  ["say hello --constructor", 'Unknown flag "--constructor"'],
] as const)("`%s` is bad usage", async ([line, words]) => {
  const { run, call } = setUp();
  expect(await call(line)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
  expect(run).not.toHaveBeenCalled();
});

test("--help shows the flags and the examples, and runs nothing", async () => {
  const { run, call } = setUp();
  const { status, stdout } = await call("say hello --help");
  expect(status).toBe(0);
  expect(stdout).toContain("say hello [GREETING] --name NAME [--also NAME] [--loud]");
  expect(stdout).toContain("Examples:\n  taskloom say hello --name Ana\n");
  expect(run).not.toHaveBeenCalled();
});
