// Writes src/generated: the Prisma client, a row type for each model, and the migrations.
import path from "node:path";
import { generateInto } from "./generate-into.ts";

generateInto(path.resolve(import.meta.dirname, ".."));
