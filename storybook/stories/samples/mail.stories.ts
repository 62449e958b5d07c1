import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../samples/mail/mail-client.ts';

export default { title: 'Samples/Mail' } satisfies Meta;

/**
 * It has a theme switch and settings of its own, so Storybook's toolbar changes only its direction. In the list, Enter
 * goes to the message, Delete moves it to the trash, and Ctrl+Z brings it back.
 */
export const Mail: StoryObj = {
  render: () => html`<mail-client class="tool"></mail-client>`,
};
