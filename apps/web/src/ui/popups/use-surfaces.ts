import { lazyModule } from "../lazy-module.ts";

/** The popup surfaces, while `needed` and once loaded. A closed popup costs only its trigger. */
export const useSurfaces = lazyModule(() => import("./surfaces.ts"));
