/** JavaScript that `literal` writes out as it is. */
export class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

function keyOf(name: string): string {
  // Written in any other way, it would set the object's prototype.
  if (name === '__proto__') return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : literal(name);
}

/** Writes plain data as JavaScript. A string that is among `constants` is written as the name that it has there. */
export function literal(value: unknown, constants?: Map<string, string>): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'string' && constants?.has(value)) return constants.get(value)!;
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, constants)).join()}]`;
  // A bundle may end up inside a <script> element.
  if (typeof value !== 'object' || value === null) return JSON.stringify(value).replace(/<(?=\/script|!--)/gi, '\\x3c');
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${fields.map(([name, field]) => `${keyOf(name)}:${literal(field, constants)}`).join()}}`;
}

/** Escapes text for a place between the backticks of a template literal. */
export const templateText = (text: string): string =>
  literal(text)
    .slice(1, -1)
    .replace(/`|\$(?=\{)/g, '\\$&');
