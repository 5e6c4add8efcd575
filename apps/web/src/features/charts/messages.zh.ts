import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the charts feature. */
export const messages: Translation<typeof en> = {
  shape: "{title}的显示方式",
  chart: "图表",
  table: "表格",
  more: "表格中还有 {count, number} 项。",
};
