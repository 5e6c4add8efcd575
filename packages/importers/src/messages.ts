import { catalog, figure } from "@taskloom/shared";

const list = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(", ");
const megabytes = (bytes: number): string => `${figure(bytes / 2 ** 20)} MB`;

export const say = catalog({
  en: {
    empty: () => "The file is empty.",
    noTasks: () => "The file holds no tasks.",
    tooBig: (limit: number) => `The file is over the limit of ${megabytes(limit)}.`,
    unpacksTooBig: (limit: number) =>
      `The workbook unpacks to more than ${megabytes(limit)}. Save the sheet as CSV.`,
    tooManyRows: (limit: number) => `The file has more than ${figure(limit)} rows. Split it.`,
    unknown: () => "The file is not CSV, TSV, xlsx or JSON.",
    markup: () => "The file is HTML or XML. Export it as CSV, xlsx or JSON.",
    oldWorkbook: () =>
      "The file is an xls workbook, or one with a password. Save it as xlsx or CSV, with no password.",
    notWorkbook: () => "The archive is not an xlsx workbook. Unpack it, or save it as xlsx or CSV.",
    badWorkbook: () => "The workbook is damaged or truncated. Save or download it again.",
    noSuchSheet: (name: string) => `The workbook has no sheet "${name}".`,
    otherSheets: (names: string[]) => `Only one sheet was read. Left out: ${list(names)}.`,
    cutCharacter: () => "The file is truncated: it ends in the middle of a character.",
    cutQuote: (row: number) =>
      `The file is truncated, or a quotation mark in row ${figure(row)} is never closed.`,
    cutRow: (row: number) =>
      `The file is truncated: its last row, ${figure(row)}, stops before its last column.`,
    badJson: (reason: string) => `The JSON is truncated or damaged: ${reason}`,
    unknownJson: () => "The JSON is not an export from Trello, GitHub or Taskloom.",
    badEntry: (where: string, reason: string) => `The export is damaged at ${where}: ${reason}`,
    newerExport: (version: number) =>
      `The export has format version ${version}, from a newer Taskloom. Upgrade this one first.`,
    whichEncoding: () => "The file is not valid UTF-8, and its text does not show its encoding.",
    guessedEncoding: (label: string) =>
      `The text was read as ${label}. If it looks wrong, choose its encoding.`,
    badEncoding: (label: string) => `"${label}" is not the name of an encoding.`,
    lostCharacters: (label: string) => `Some bytes are not valid ${label}, and appear as "\uFFFD".`,
    whichTitle: (columns: string[]) =>
      `No column is named as the title. The columns are ${list(columns)}.`,
    noSuchColumn: (name: string) => `The file has no column "${name}".`,
    whichDateOrder: (column: string, row: number, text: string) =>
      `The ${column} column could be day-first or month-first: row ${figure(row)} has ${text}.`,
    whichDecimal: (column: string, row: number, text: string) =>
      `The ${column} column could have decimal points or decimal commas: row ${figure(row)} has ${text}.`,
    unnamed: (letter: string) => `Column ${letter}`,
    asWritten: (column: string) => `${column} (as written)`,
    notDate: (text: string, field: string) =>
      `The date "${text}" was not understood. It is kept in the field "${field}".`,
    notUnderstood: (text: string, field: string) =>
      `The value "${text}" was not understood. It is kept in the field "${field}".`,
    leftOut: (text: string, column: string) =>
      `The value "${text}" of the column "${column}" was not understood, and was left out.`,
    noTitle: (text: string) => `This row has no title, and was skipped: "${text}"`,
    totalRow: (text: string) => `This row is a total, and was skipped: "${text}"`,
    aboveHeader: (text: string) => `This row is above the header, and was left out: "${text}"`,
    pastHeader: () =>
      "This row has more cells than the header. Check it for an unquoted separator.",
    repeatedRow: (id: string) => `This row repeats ${id}, and was skipped.`,
    repeatedId: (id: string) => `An earlier row also has the id ${id}. Both were kept.`,
    ignoredColumns: (names: string[]) => `Not carried over: ${list(names)}.`,
    tooManyFields: (limit: number, names: string[]) =>
      `A project has at most ${limit} custom fields. Not carried over: ${list(names)}.`,
    tooManyStatuses: (limit: number, name: string, other: string) =>
      `A project has at most ${limit} statuses. Tasks in "${name}" were put in "${other}".`,
    noSuchStatus: (key: string) => `The project has no status "${key}".`,
    tooManyLabels: (limit: number, names: string[]) =>
      `A task has at most ${limit} labels. Not carried over: ${list(names)}.`,
    longName: (name: string, limit: number) => `"${name}" was cut to ${limit} characters.`,
    longTitle: (limit: number) =>
      `The title was cut to ${figure(limit)} characters. The description has all of it.`,
    longValue: (column: string) =>
      `The value of "${column}" is too long for a field. It is in the description.`,
    longText: (limit: number) =>
      `A text of over ${figure(limit)} characters was split. It goes on in the comments.`,
    doneLeavesSection: () => "A completed task gets a completed status, whatever its section.",
    orphanNote: (text: string) => `This note has no task above it, and was skipped: "${text}"`,
    unknownRowType: (type: string) => `A row of type "${type}" was skipped.`,
    attachments: (count: number) =>
      `Attached files are not in an export: ${figure(count)} not carried over. Where the export has a file's address, the description links to it.`,
    attachmentsHeading: () => "Attachments",
    pullRequests: (count: number) => `Pull requests skipped: ${figure(count)}.`,
    missingComments: (count: number) =>
      count === 1
        ? "One comment is missing from the export."
        : `${figure(count)} comments are missing from the export.`,
    trelloHistory: () => "Of a board's activity, only comments are carried over.",
    otherAssignees: () => "Other assignees",
    invalidValues: (keys: string[]) =>
      `Values that did not fit their fields are kept as text: ${list(keys)}.`,
    moreWarnings: (count: number) => `${figure(count)} more warnings about rows are not listed.`,
  },
  zh: {
    empty: () => "文件是空的。",
    noTasks: () => "文件中没有任务。",
    tooBig: (limit) => `文件超过了 ${megabytes(limit)} 的上限。`,
    unpacksTooBig: (limit) => `工作簿解压后超过 ${megabytes(limit)}。请将工作表另存为 CSV。`,
    tooManyRows: (limit) => `文件超过 ${figure(limit)} 行。请拆分后再导入。`,
    unknown: () => "文件不是 CSV、TSV、xlsx 或 JSON。",
    markup: () => "文件是 HTML 或 XML。请导出为 CSV、xlsx 或 JSON。",
    oldWorkbook: () => "文件是 xls 工作簿，或设有密码。请另存为不带密码的 xlsx 或 CSV。",
    notWorkbook: () => "该压缩包不是 xlsx 工作簿。请先解压，或另存为 xlsx 或 CSV。",
    badWorkbook: () => "工作簿已损坏或不完整。请重新保存或下载。",
    noSuchSheet: (name) => `工作簿中没有工作表“${name}”。`,
    otherSheets: (names) => `只读取了一个工作表。未读取：${list(names)}。`,
    cutCharacter: () => "文件不完整：它在一个字符的中间结束。",
    cutQuote: (row) => `文件不完整，或第 ${figure(row)} 行的引号没有闭合。`,
    cutRow: (row) => `文件不完整：最后一行（第 ${figure(row)} 行）在最后一列之前就结束了。`,
    badJson: (reason) => `JSON 不完整或已损坏：${reason}`,
    unknownJson: () => "该 JSON 不是 Trello、GitHub 或 Taskloom 的导出文件。",
    badEntry: (where, reason) => `导出文件在 ${where} 处已损坏：${reason}`,
    newerExport: (version) => `导出文件的格式版本为 ${version}，来自更新的 Taskloom。请先升级。`,
    whichEncoding: () => "文件不是有效的 UTF-8，也无法从内容判断其编码。",
    guessedEncoding: (label) => `文本按 ${label} 读取。如有乱码，请选择其编码。`,
    badEncoding: (label) => `“${label}”不是编码名称。`,
    lostCharacters: (label) => `有些字节不是有效的 ${label}，显示为“\uFFFD”。`,
    whichTitle: (columns) => `没有找到标题列。现有的列：${list(columns)}。`,
    noSuchColumn: (name) => `文件中没有“${name}”列。`,
    whichDateOrder: (column, row, text) =>
      `“${column}”列可能是日在前，也可能是月在前：第 ${figure(row)} 行是 ${text}。`,
    whichDecimal: (column, row, text) =>
      `“${column}”列的小数点可能是句点，也可能是逗号：第 ${figure(row)} 行是 ${text}。`,
    unnamed: (letter) => `${letter} 列`,
    asWritten: (column) => `${column}（原文）`,
    notDate: (text, field) => `无法识别日期“${text}”，已保留在字段“${field}”中。`,
    notUnderstood: (text, field) => `无法识别“${text}”，已保留在字段“${field}”中。`,
    leftOut: (text, column) => `无法识别“${column}”列中的“${text}”，已略过。`,
    noTitle: (text) => `此行没有标题，已跳过：“${text}”`,
    totalRow: (text) => `此行是合计，已跳过：“${text}”`,
    aboveHeader: (text) => `此行在表头之上，未导入：“${text}”`,
    pastHeader: () => "此行的单元格比表头多。请检查是否有未加引号的分隔符。",
    repeatedRow: (id) => `此行与 ${id} 重复，已跳过。`,
    repeatedId: (id) => `前面已有一行的 ID 是 ${id}。两行都已保留。`,
    ignoredColumns: (names) => `未导入：${list(names)}。`,
    tooManyFields: (limit, names) =>
      `一个项目最多有 ${limit} 个自定义字段。未导入：${list(names)}。`,
    tooManyStatuses: (limit, name, other) =>
      `一个项目最多有 ${limit} 个状态。“${name}”中的任务已放入“${other}”。`,
    noSuchStatus: (key) => `项目中没有状态“${key}”。`,
    tooManyLabels: (limit, names) => `一个任务最多有 ${limit} 个标签。未导入：${list(names)}。`,
    longName: (name, limit) => `“${name}”已截短为 ${limit} 个字符。`,
    longTitle: (limit) => `标题已截短为 ${figure(limit)} 个字符，完整内容在描述中。`,
    longValue: (column) => `“${column}”的值太长，无法放入字段，已写入描述。`,
    longText: (limit) => `一段超过 ${figure(limit)} 个字符的文本已被拆分，其余部分在评论中。`,
    doneLeavesSection: () => "已完成的任务会进入已完成状态，而不论其所在分区。",
    orphanNote: (text) => `这条备注上方没有任务，已跳过：“${text}”`,
    unknownRowType: (type) => `已跳过类型为“${type}”的行。`,
    attachments: (count) =>
      `导出文件不包含附件：${figure(count)} 个未导入。若其中有文件地址，描述中会给出链接。`,
    attachmentsHeading: () => "附件",
    pullRequests: (count) => `已跳过的拉取请求：${figure(count)} 个。`,
    missingComments: (count) => `导出文件中缺少 ${figure(count)} 条评论。`,
    trelloHistory: () => "看板的动态中只导入评论。",
    otherAssignees: () => "其他负责人",
    invalidValues: (keys) => `不符合字段规则的值已保留为文本：${list(keys)}。`,
    moreWarnings: (count) => `另有 ${figure(count)} 条关于行的警告未列出。`,
  },
});
