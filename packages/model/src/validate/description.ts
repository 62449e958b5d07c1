import { DEFAULT_DESCRIPTION as DEFAULTS } from '../defaults.ts';
import type { ExternalParameter } from '../description.ts';
import { CSS_KEYWORDS, CSS_PROPERTIES } from '../paint-style.ts';
import { ASPECT_PREFERENCES, HOMOGENEITIES, MIDDLES } from '../words.ts';
import {
  color,
  depending,
  indexOf,
  like,
  list,
  number,
  oneOf,
  pair,
  refuse,
  shape,
  text,
  truth,
  whole,
  type Check,
} from './checks.ts';
import { paintValueProblem } from './paint-value.ts';

const cssValue = (keywords?: readonly string[]): Check => (keywords ? oneOf(...keywords) : paintValue);

export const part = indexOf('parts');

const relation = like(DEFAULTS.rel1, { to: pair(part) });

/** Items of a list have no defaults, so a tween must be whole. */
function imageReference(isWhole: boolean): Check {
  const [ofImage, ofSet] = (['images', 'imageSets'] as const).map((within) => {
    const fields = { id: indexOf(within), set: truth };
    return isWhole ? shape(fields) : shape({}, fields);
  });
  return depending(({ set }) => (set ? ofSet! : ofImage!));
}

const PARAMETER_VALUES: Record<ExternalParameter['type'], Check> = {
  int: number,
  double: number,
  string: text,
  bool: truth,
  choice: text,
};
const parameterType = oneOf(...Object.keys(PARAMETER_VALUES));
const PARAMETERS = new Map<unknown, Check>(
  Object.entries(PARAMETER_VALUES).map(([type, value]) => [type, shape({ name: text, type: parameterType, value })]),
);

const paintValue: Check = (value, scope) => {
  const problem = paintValueProblem(text(value, scope) as string);
  return problem ? refuse(scope, `is refused: ${problem}`) : value;
};

export const description = like(DEFAULTS, {
  noRender: oneOf(true, false, null),
  aspectPreference: oneOf(...ASPECT_PREFERENCES),
  rel1: relation,
  rel2: relation,
  clipTo: part,
  color,
  color2: color,
  color3: color,
  map: like(DEFAULTS.map, {
    perspective: part,
    light: part,
    rotationCenter: part,
    zoomCenter: part,
    colors: list(shape({ corner: whole(0, 3), color })),
  }),
  image: like(DEFAULTS.image, {
    normal: imageReference(false),
    tweens: list(imageReference(true)),
    middle: oneOf(...MIDDLES),
  }),
  text: like(DEFAULTS.text, { fitSizes: list(number), source: part, textSource: part }),
  proxy: like(DEFAULTS.proxy, { source: part }),
  container: like(DEFAULTS.container, { homogeneous: oneOf(...HOMOGENEITIES) }),
  parameters: list(depending(({ type }) => PARAMETERS.get(type) ?? shape({ type: parameterType }))),
  css: shape({}, Object.fromEntries(CSS_PROPERTIES.map((property) => [property, cssValue(CSS_KEYWORDS[property])]))),
});
