// Real input, and looks at the browser from outside.
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';

const abilities = await executeServerCommand('abilities');

/** For tests that need what only Chromium's driver can do. */
export const itWithDevTools = abilities.devTools ? it : it.skip;

export const devTools = (method, parameters) => executeServerCommand('dev-tools', { method, parameters });

export function middleOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

/** Where a point of a part is on the page. The widget must not be transformed. */
export function pointIn(widget, part, across = 0.5, down = 0.5) {
  const host = widget.getBoundingClientRect();
  const { x, y, width, height } = widget.edje.part(part).geometry;
  return [host.x + x + width * across, host.y + y + height * down];
}

let isMouseOut = false;

/** A pointer that stayed where it was would hover over the next test's widgets. */
afterEach(async () => {
  if (isMouseOut) await sendMouse({ type: 'move', position: [0, 0] });
  isMouseOut = false;
});

function sendMouseAt(type, point, options) {
  isMouseOut = true;
  return sendMouse({ type, position: point.map(Math.round), ...options });
}

export const moveTo = (point) => sendMouseAt('move', point);
export const click = (point) => sendMouseAt('click', point);
export const rightClick = (point) => sendMouseAt('click', point, { button: 'right' });
export const mouseDown = () => sendMouse({ type: 'down' });
export const mouseUp = () => sendMouse({ type: 'up' });

export async function drag(from, ...points) {
  await moveTo(from);
  await mouseDown();
  for (const point of points) await moveTo(point);
  await mouseUp();
}

export async function press(...keys) {
  for (const key of keys) await sendKeys({ press: key });
}

export const touch = (type, point) =>
  devTools('Input.dispatchTouchEvent', { type, touchPoints: point ? [{ x: point[0], y: point[1] }] : [] });

/** An element and the few pixels around it, as a PNG. */
export function screenshot(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return executeServerCommand('screenshot-area', { x: x - 8, y: y - 8, width: width + 16, height: height + 16 });
}

export const emulate = (name, value) => devTools('Emulation.setEmulatedMedia', { features: [{ name, value }] });

/** The nodes of the accessibility tree, as `{ role, name, value, ...states }`. */
export async function accessibilityTree() {
  const { nodes } = await devTools('Accessibility.getFullAXTree');
  return nodes
    .filter((node) => !node.ignored)
    .map(({ role, name, value, properties = [] }) => ({
      ...Object.fromEntries(properties.map((property) => [property.name, property.value.value])),
      role: role?.value,
      name: name?.value.trim(),
      value: value?.value,
    }));
}

export async function collectGarbage() {
  // Chromium's cache of styles holds on to the SVG filters that they name, until the page's fonts change.
  const face = new FontFace('Unused', 'local(Unused)');
  document.fonts.add(face);
  document.fonts.delete(face);
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    await devTools('HeapProfiler.collectGarbage');
  }
}
