export { EstimateChoices } from "./estimate-choices.tsx";
export { MoveDialog } from "./move-dialog.tsx";
export { LinkPage, MovePage, ParentPage } from "./pages.tsx";
