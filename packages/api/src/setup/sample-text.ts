import { catalog } from "@taskloom/shared";

const lines = (...parts: string[]) => parts.join("\n");

/** The words of the sample project. Once it is made they are ordinary text, and stay as they are. */
export const text = catalog({
  en: {
    project: () => "Website launch",
    guide: () => "guide",
    content: () => "content",
    bug: () => "bug",
    design: () => "design",
    performance: () => "performance",
    severity: () => "Severity",
    minor: () => "Minor",
    major: () => "Major",
    points: () => "Points",
    start: () => "Start here: open this task",
    startDescription: () =>
      lines(
        "This project is a sample. Change anything you like.",
        "",
        "- Drag a card to another column, or move it with the keyboard.",
        "- Press `C` to create a task.",
        "- Open this board in a second window, and watch your edits arrive.",
        "",
        "Descriptions and comments are **Markdown**. When you have seen enough, delete the project in its settings.",
      ),
    startComment: () => "Comments and the history of a task appear here.",
    invite: () => "Invite your team",
    inviteDescription: () =>
      "Under **Settings**, **Members**, make an invitation link and send it however you like. No mail server is needed.",
    pricing: () => "Write the copy for the pricing page",
    redirects: () => "Redirect the old blog addresses",
    signUp: () => "Sign-up form loses its text when the session expires",
    signUpDescription: () =>
      lines(
        "### To reproduce",
        "",
        "1. Fill in half of the form.",
        "2. Wait until the session expires.",
        "3. Press **Continue**.",
        "",
        "The page reloads and the form is empty.",
      ),
    navigation: () => "Design the navigation for small screens",
    navigationDescription: () =>
      "- [x] Collect the ten most visited pages\n- [ ] Sketch two layouts\n- [ ] Try both at 390 px",
    images: () => "Serve smaller images on the home page",
    darkTheme: () => "Add a dark theme",
    help: () => "Translate the help pages",
    search: () => "Search across the documentation",
    typeface: () => "Choose the typeface and colours",
    staging: () => "Set up the staging server",
    video: () => "Play a video behind the headline",
  },
  zh: {
    project: () => "官网上线",
    guide: () => "指南",
    content: () => "内容",
    bug: () => "缺陷",
    design: () => "设计",
    performance: () => "性能",
    severity: () => "严重程度",
    minor: () => "轻微",
    major: () => "严重",
    points: () => "故事点",
    start: () => "从这里开始：打开这个任务",
    startDescription: () =>
      lines(
        "这是一个示例项目，你可以随意修改。",
        "",
        "- 把卡片拖到另一列，或用键盘移动它。",
        "- 按 `C` 键新建任务。",
        "- 在另一个窗口中打开此看板，看看修改如何实时同步。",
        "",
        "描述和评论都支持 **Markdown**。体验结束后，可以在项目设置中删除此项目。",
      ),
    startComment: () => "任务的评论和动态会显示在这里。",
    invite: () => "邀请团队成员",
    inviteDescription: () =>
      "在**设置**的**成员**页面生成邀请链接，用任意方式发给对方即可，无需配置邮件服务器。",
    pricing: () => "撰写定价页文案",
    redirects: () => "为旧博客的网址配置重定向",
    signUp: () => "会话过期后，注册表单中已填写的内容丢失",
    signUpDescription: () =>
      lines(
        "### 复现步骤",
        "",
        "1. 将表单填写到一半。",
        "2. 等待会话过期。",
        "3. 点击**继续**。",
        "",
        "页面重新加载，表单被清空。",
      ),
    navigation: () => "设计小屏幕上的导航",
    navigationDescription: () =>
      "- [x] 整理访问量最高的十个页面\n- [ ] 画出两版布局草图\n- [ ] 在 390 px 宽度下分别验证",
    images: () => "压缩首页图片",
    darkTheme: () => "支持深色主题",
    help: () => "翻译帮助页面",
    search: () => "支持文档全文搜索",
    typeface: () => "确定字体和配色",
    staging: () => "搭建预发布环境",
    video: () => "在首屏标题后播放背景视频",
  },
});
