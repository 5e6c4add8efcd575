import { createRequire } from "node:module";
import path from "node:path";
import { quietly, root, run, type CommandLine } from "./run.ts";

// The headless shell comes first: the same engine with no browser around it, and a third quicker.
const names = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome-stable",
  "google-chrome",
];
const macApps = ["Chromium", "Google Chrome"].map(
  (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
);

const aptInstall = ["apt-get", "install", "--yes", "--no-install-recommends"] as const;

const systemInstalls: readonly (readonly [CommandLine, ...CommandLine[]])[] = [
  [
    ["apt-get", "update"],
    [...aptInstall, "chromium-headless-shell", "fonts-liberation"],
  ],
  [[...aptInstall, "chromium", "fonts-liberation"]],
  [["dnf", "install", "--assumeyes", "chromium"]],
  [["pacman", "--sync", "--noconfirm", "--needed", "chromium"]],
  [["zypper", "--non-interactive", "install", "chromium"]],
];

const fromE2e = createRequire(path.join(root, "e2e/"));

/** A file may be there and not start: a download can lack libraries, and Ubuntu ships a stub. */
async function starts(program: string): Promise<boolean> {
  return (await run([program, "--version"], { ...quietly, timeout: 30_000 })).ok;
}

async function find(): Promise<string | undefined> {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(path.isAbsolute);
  const onPath = names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const playwrights: string = fromE2e("@playwright/test").chromium.executablePath();
  for (const candidate of [...onPath, ...macApps, playwrights]) {
    if (await starts(candidate)) return candidate;
  }
  return undefined;
}

async function installPlaywrights(): Promise<void> {
  console.error("No Chromium was found. Downloading Playwright's.");
  const cli = fromE2e.resolve("@playwright/test/cli");
  await run([process.execPath, cli, "install", "--no-shell", "chromium"], {
    ...quietly,
    timeout: 180_000,
  });
}

async function installSystems(): Promise<void> {
  for (const steps of systemInstalls) {
    const [[manager]] = steps;
    if (!(await starts(manager))) continue;
    console.error(`That gave no working browser. Installing Chromium with ${manager}.`);
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    for (const step of steps)
      await run(process.getuid?.() === 0 ? step : ["sudo", ...step], { env });
    if ((await find()) !== undefined) return;
  }
}

/** The path of a working Chromium, installed if need be. Ends the script if there is none. */
export async function ensureChromium(): Promise<string> {
  const chosen = process.env.TASKLOOM_CHROMIUM;
  if (chosen) {
    if (await starts(chosen)) return chosen;
    console.error(`TASKLOOM_CHROMIUM names ${chosen}, which does not start: correct or unset it.`);
    process.exit(1);
  }
  let found = await find();
  for (const install of [installPlaywrights, installSystems]) {
    if (found !== undefined) break;
    await install();
    found = await find();
  }
  if (found !== undefined) return found;
  console.error("Could not install Chromium: install it, and set TASKLOOM_CHROMIUM to its path.");
  process.exit(1);
}
