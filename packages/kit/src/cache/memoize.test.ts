import { expect, test, vi } from "vitest";
import { deferred } from "../../test/deferred.ts";
import { memoize } from "./memoize.ts";

test("it remembers the latest results, undefined included", () => {
  const fn = vi.fn((_key: string) => undefined);
  const memoized = memoize(fn, { max: 2 });
  for (const key of "abacab") memoized(key);
  expect(fn.mock.calls.flat()).toEqual(["a", "b", "c", "b"]);
});

test("a key identifies a call of several arguments", () => {
  const make = memoize((id: string, version: number) => ({ id, version }), {
    key: (id, version) => `${id}@${version}`,
  });
  const [first, second] = [make("a", 1), make("a", 2)];
  make.forget("a", 1);
  expect(make("a", 1)).not.toBe(first);
  expect(make("a", 2)).toBe(second);
  make.clear();
  expect(make("a", 2)).not.toBe(second);
});

test("calls in flight share a promise, and a rejected one is not kept", async () => {
  const load = memoize(
    vi.fn<() => Promise<string>>().mockRejectedValueOnce("down").mockResolvedValue("up"),
  );
  const first = load();
  expect(load()).toBe(first);
  await expect(first).rejects.toBe("down");
  const second = load();
  expect(await second).toBe("up");
  expect(load()).toBe(second);
});

test("an old rejection does not evict a newer result", async () => {
  const old = deferred<string>();
  const load = memoize(
    vi.fn<() => Promise<string>>().mockReturnValueOnce(old.promise).mockResolvedValue("up"),
  );
  const first = load();
  load.clear();
  const second = load();
  old.reject("down");
  await expect(first).rejects.toBe("down");
  expect(load()).toBe(second);
});

test("a throw is not kept", () => {
  let text = "{";
  const parse = memoize(() => JSON.parse(text));
  expect(parse).toThrow(SyntaxError);
  text = "1";
  expect(parse()).toBe(1);
});
