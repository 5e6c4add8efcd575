// Builds the package when it is packed or installed from git. It runs on the user's own Node.js.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import process from "node:process";

const { npm_command: command, npm_config_user_agent: agent = "" } = process.env;

// pnpm also runs this after every install, including the one started below.
if (agent.startsWith("pnpm/") && command !== "pack" && command !== "publish") process.exit(0);

// To prepare a git URL, npm runs itself in a temporary clone. With --global that second npm links
// the clone over the package being installed, then both report success and nothing is left.
const isGlobal =
  process.env.npm_config_global === "true" || process.env.npm_config_location === "global";
if (isGlobal && process.env._PACOTE_NO_PREPARE_) {
  process.stderr.write(
    "npm cannot build a git URL during a global install. " +
      'Run: npm install --global "./$(npm pack --silent URL)"\n',
  );
  process.exit(1);
}

// npm hands its own flags down as variables. These would misdirect the install that follows.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|location|prefix|dry_run|omit|ignore_scripts)$/i.test(name),
  ),
);
const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
const pnpm = agent.startsWith("pnpm/") ? "pnpm" : `npx --yes ${packageManager}`;
const { status } = spawnSync(`${pnpm} install --frozen-lockfile && ${pnpm} run build`, {
  shell: true,
  // `npm pack` prints the tarball's name on standard output, and scripts read it from there.
  stdio: ["ignore", 2, 2],
  // With CI set, pnpm replaces a node_modules made by npm without asking.
  env: { ...env, CI: "true" },
});
process.exit(status ?? 1);
