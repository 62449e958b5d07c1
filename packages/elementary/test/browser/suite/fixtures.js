import { executeServerCommand } from '@web/test-runner-commands';
import { add, drawn } from '../support/page.js';
import { click, drag, middleOf, press } from '../support/browser.js';

/** One fixture, with what every test does to it. */
class Fixture {
  constructor(given) {
    Object.assign(this, { name: given.tag, showsText: true, growsWithText: true, disables: true, themed: true }, given);
  }

  /** Puts markup on the page, and gives the widgets in it once they are drawn. */
  async show(html = this.html('', 'Label')) {
    const root = add(html);
    const widgets = [...root.querySelectorAll(this.tag)];
    for (const widget of widgets) await this.setUp?.(widget);
    await drawn(root);
    return widgets;
  }

  setText(widget, text) {
    widget.textContent = text;
  }

  /** Changes the value by keyboard. */
  async type(widget) {
    // With nothing after the widget, Tab would take the focus out of the page.
    if (this.change.commitKey) add('<input>');
    widget.focus();
    await press(...[this.change.key, this.change.commitKey].filter(Boolean));
  }

  /** Changes the value by pointer. */
  point(widget) {
    const { pointer } = this.change;
    if (pointer) return click(pointer === true ? middleOf(widget) : pointer(widget));
    const { from, by } = this.drag(widget);
    return drag(from, [from[0] + by[0], from[1] + by[1]]);
  }
}

const names = await executeServerCommand('list-fixtures');
const modules = await Promise.all(names.map((name) => import(`../../../src/widgets/${name}/fixture.js`)));

const all = modules.flatMap((module) => module.default).map((given) => new Fixture(given));

/** The widgets that take room on the page. One that needs a trigger takes none. */
export const fixtures = all.filter(({ popup }) => popup?.trigger === undefined);

/** The widgets that pop up, or have something that does. */
export const popups = all.filter(({ popup }) => popup);
