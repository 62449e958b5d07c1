// What Vue's template compiler must know of the widgets. It imports neither them nor Vue, so a build's configuration can.

/** As much of a node of a compiled template as is needed here. */
interface TemplateNode {
  tag?: string;
  props?: { name: string; arg?: { content?: string } }[];
  loc: unknown;
}

/** The numbers of Vue's `NodeTypes`. */
const [TEXT, ATTRIBUTE] = [2, 6];

const INPUT_TYPES = new Map([
  ['elm-check', 'checkbox'],
  ['elm-radio', 'radio'],
]);

/** Vue reads `type` in the template to learn what `v-model` binds, and takes an element with none for a text field. */
function addInputType(node: object): void {
  const { tag = '', props = [], loc } = node as TemplateNode;
  const type = INPUT_TYPES.get(tag);
  const has = (wanted: string): boolean => props.some(({ name, arg }) => (arg?.content ?? name) === wanted);
  if (!type || !has('model') || has('type')) return;
  const attribute = { type: ATTRIBUTE, name: 'type', nameLoc: loc, value: { type: TEXT, content: type, loc }, loc };
  props.push(attribute);
}

/** Options for Vue's compiler: the `elm-` tags are elements, and `v-model` binds a check and a radio as it binds HTML's. */
export const compilerOptions = {
  isCustomElement: (tag: string): boolean => tag.startsWith('elm-'),
  nodeTransforms: [addInputType],
};
