import type { Client } from "../client.ts";
import { COMMON_WORD, RARE_WORD } from "../seed/content.ts";
import type { Size } from "../seed/databases.ts";
import { bursts, interleave, mapValues, type Burst } from "../timing.ts";
import { byTime, type Figure } from "./figure.ts";

const PAGE = "/tasks?project=ENG&limit=100";
const filtered = (q: string): string => `${PAGE}&q=${encodeURIComponent(q)}`;

interface Page {
  items: unknown[];
  nextCursor: string;
}

/** The page that starts nine tenths of the way down, reached as a client would. */
async function deepPage(api: Client, size: number): Promise<string> {
  let cursor = "";
  for (let passed = 0; passed + 200 <= size * 0.9; passed += 200) {
    const path = `/tasks?project=ENG&limit=200&cursor=${cursor}`;
    cursor = (await api.json<Page>("GET", path)).nextCursor;
  }
  return `${PAGE}&cursor=${cursor}`;
}

async function pathsOf(api: Client, size: number): Promise<Record<string, string>> {
  const paths = {
    "First page": PAGE,
    "Deep page": await deepPage(api, size),
    "Text filter, common word": filtered(COMMON_WORD),
    "Text filter, rare word": filtered(RARE_WORD),
    "Search box, common word": `/search?q=${COMMON_WORD}`,
    "Search box, rare word": `/search?q=${RARE_WORD}`,
    "Field filter, one in 3": filtered("fields.severity:major"),
    "Field filter, one in 100": filtered("fields.points>98"),
  };
  for (const [name, path] of Object.entries(paths)) {
    const { items } = await api.json<Page>("GET", path);
    if (items.length === 0) throw new Error(`"${name}" finds nothing, and would measure nothing`);
  }
  return paths;
}

/** The floor's `SELECT`, and each kind of read at each size, one request at a time. */
export async function measureReads(
  floor: Client,
  apis: ReadonlyMap<Size, Client>,
): Promise<Record<string, Figure>> {
  const [short, long] = [
    { connections: 1, ms: 120 },
    { connections: 1, ms: 400 },
  ];
  const cases: Record<string, () => Promise<Burst>> = {
    floor: bursts(() => floor.send("GET", "/"), long),
  };
  for (const [size, api] of apis) {
    for (const [name, path] of Object.entries(await pathsOf(api, size))) {
      const own = name.endsWith("page") ? long : short;
      cases[`${name} @${size}`] = bursts(() => api.send("GET", path), own);
    }
  }
  const samples = await interleave(15, cases, { warmUp: 5 });
  return mapValues(samples, (own) => byTime(own, samples.floor ?? []));
}
