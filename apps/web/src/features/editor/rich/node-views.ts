import type { Node } from "prosemirror-model";
import type { NodeViewConstructor } from "prosemirror-view";
import type { Surroundings } from "../../markdown/surroundings.ts";
import { attribute, checkedOf, schema } from "../model/schema.ts";

const { nodes } = schema;

/** A list item, with a real box if it is one of a checklist. */
export const itemView: NodeViewConstructor = (node, view, position) => {
  const dom = document.createElement("li");
  const hasBox = checkedOf(node) !== null;
  const box = Object.assign(document.createElement("input"), {
    type: "checkbox",
    tabIndex: -1,
    contentEditable: "false",
  });
  const contentDOM = document.createElement("div");
  dom.append(...(hasBox ? [box] : []), contentDOM);
  box.addEventListener("mousedown", (event) => event.preventDefault());
  box.addEventListener("change", () => {
    const at = position();
    if (at === undefined) return;
    view.focus();
    view.dispatch(view.state.tr.setNodeAttribute(at, "checked", box.checked));
  });

  function update(item: Node): boolean {
    if (item.type !== nodes.item || (checkedOf(item) !== null) !== hasBox) return false;
    box.checked = checkedOf(item) === true;
    box.ariaLabel = item.firstChild?.textContent.trim() ?? "";
    return true;
  }
  update(node);
  return {
    dom,
    contentDOM,
    update,
    stopEvent: ({ target }) => target === box,
    ignoreMutation: ({ target }) => target === box,
  };
};

/** A mention, with the name that the person has now. The source keeps the one it was written with. */
export function mentionView(nameOf: Surroundings["nameOf"]): NodeViewConstructor {
  return (node) => {
    const dom = document.createElement("span");
    dom.dataset["mention"] = attribute(node, "id");
    dom.textContent = `@${nameOf(attribute(node, "id")) ?? attribute(node, "name")}`;
    return { dom };
  };
}
