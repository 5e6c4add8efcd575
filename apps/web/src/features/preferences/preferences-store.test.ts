import { afterEach, expect, it, vi } from "vitest";
import { PREFERENCES_KEY } from "./theme.ts";

afterEach(() => vi.unstubAllGlobals());

async function openWith(stored: unknown) {
  const items = new Map([[PREFERENCES_KEY, JSON.stringify(stored)]]);
  const localStorage = { getItem: items.get.bind(items), setItem: items.set.bind(items) };
  vi.stubGlobal("window", { localStorage });
  vi.resetModules();
  const { usePreferences } = await import("./preferences-store.ts");
  return {
    state: usePreferences.getState(),
    saved: () => JSON.parse(items.get(PREFERENCES_KEY) ?? ""),
  };
}

it.each([0, 1, 2, 3])(
  "keeps what still fits of version %i, and saves only data",
  async (version) => {
    const { state, saved } = await openWith({
      version,
      state: { theme: "sepia", language: "tlh", lastWorkspace: "acme", setTheme: 1 },
    });
    expect(state).toMatchObject({ theme: "system", lastWorkspace: "acme" });

    state.setTheme("dark");
    expect(saved()).toEqual({
      version: 2,
      state: { theme: "dark", language: null, lastWorkspace: "acme", markdownSource: false },
    });
  },
);

it("carries version 1 over, following the browser until a language is chosen", async () => {
  const { state, saved } = await openWith({
    version: 1,
    state: { theme: "dark", lastWorkspace: "acme" },
  });
  expect(saved()).toEqual({
    version: 2,
    state: { theme: "dark", language: null, lastWorkspace: "acme", markdownSource: false },
  });

  state.setLanguage("zh");
  expect((await openWith(saved())).state).toMatchObject({ theme: "dark", language: "zh" });
});

it("starts from the defaults when what is stored is not an object", async () => {
  const { state } = await openWith({ version: 1, state: "dark" });
  expect(state).toMatchObject({ theme: "system", lastWorkspace: null });
});
