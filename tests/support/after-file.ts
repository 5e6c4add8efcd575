import { afterAll, vi } from "vitest";

// Files share a process, and so the modules that it has loaded. None may leave its clock or its
// settings to the next.
afterAll(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});
