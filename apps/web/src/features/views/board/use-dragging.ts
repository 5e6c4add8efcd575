import { lazyModule } from "@/ui/lazy-module.ts";

/** Nothing can be dragged before a pointer has come, and that is when this is fetched. */
export const useDragging = lazyModule(() => import("./drag.ts"), { passive: true });
