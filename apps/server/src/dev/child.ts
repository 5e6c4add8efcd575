import { fork, type ChildProcess, type ForkOptions } from "node:child_process";

/** A Node.js process. Disposing it asks it to stop, and waits until it has. */
export interface Child extends AsyncDisposable {
  readonly process: ChildProcess;
  readonly exited: Promise<void>;
}

/** Starts a module in a process of its own. */
export function startChild(module: string, args: string[], options: ForkOptions = {}): Child {
  const child = fork(module, args, options);
  const exited = new Promise<void>((resolve) => child.once("exit", () => resolve()));
  return {
    process: child,
    exited,
    [Symbol.asyncDispose]() {
      child.kill();
      return exited;
    },
  };
}
