import { lazyModule } from "@/ui/lazy-module.ts";

/** Everything of this feature that a board needs only once it is asked for. */
export const usePopups = lazyModule(() => import("./popups.ts"));
