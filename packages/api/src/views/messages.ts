import { catalog, figure } from "@taskloom/shared";

/** What a refusal about lists and saved views says. */
export const say = catalog({
  en: {
    noField: (name: string, near: string | undefined) =>
      `There is no field ${name}.${near === undefined ? "" : ` Did you mean fields.${near}?`}`,
    tooWide: (max: number) =>
      `A filter can test at most ${figure(max)} custom values, counted once in each project. Choose a project, or fewer values.`,
    notFound: () => "There is no such view.",
    idTaken: () => "There is already a view with this id.",
    teamOnly: () => "Only editors can save or change the team's views. Save a personal one.",
    ownerOnly: () => "Only the person who made this view can take it away from the team.",
    tooMany: (max: number) => `There can be at most ${figure(max)} such views. Delete one first.`,
  },
  zh: {
    noField: (name, near) =>
      `没有字段 ${name}。${near === undefined ? "" : `是否想输入 fields.${near}？`}`,
    tooWide: (max) =>
      `筛选条件最多包含 ${figure(max)} 个自定义字段值（每个项目各计一次）。请选择一个项目或减少值的数量。`,
    notFound: () => "该视图不存在。",
    idTaken: () => "已存在使用此 ID 的视图。",
    teamOnly: () => "只有编辑者可以保存或修改团队视图，请保存为个人视图。",
    ownerOnly: () => "只有视图的创建人可以将其改为个人视图。",
    tooMany: (max) => `此类视图最多 ${figure(max)} 个，请先删除一个。`,
  },
});
