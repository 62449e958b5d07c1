import type { ElmList } from '@elementary-dom/elementary';
import { html, type TemplateResult } from 'lit';
import { fieldOf } from './fields.ts';
import type { MailState } from './mail-state.ts';
import { FOLDER_NAMES } from './sample-mail.ts';

const ACCENTS = { Blue: '#2f62e9', Green: '#0a7a55', Purple: '#7a2ea8', Red: '#c22f3d', Brown: '#96560f' };

export function settingsDialog(state: MailState): TemplateResult {
  const setText = (key: keyof MailState) => (event: Event) => state.set({ [key]: fieldOf(event).value });
  const setNumber = (key: keyof MailState) => (event: Event) => state.set({ [key]: Number(fieldOf(event).value) });
  const setFlag = (key: keyof MailState) => (event: Event) => state.set({ [key]: fieldOf(event).checked });
  const setCounted = (event: Event): void => state.set({ countedFolders: fieldOf<ElmList>(event).values });
  return html`<elm-popup id="settings" heading="Settings" closedby="any">
    <div class="fields">
      <elm-toolbar style="tabbar" homogeneous aria-label="Settings">
        <elm-toolbar-item panel="look-settings">Look</elm-toolbar-item>
        <elm-toolbar-item panel="reading-settings">Reading</elm-toolbar-item>
        <elm-toolbar-item panel="writing-settings">Writing</elm-toolbar-item>
      </elm-toolbar>
      <section id="look-settings">
        <elm-check id="dark" style="toggle" .checked=${state.isDark} @change=${setFlag('isDark')}>Dark</elm-check>
        <elm-slider min="0.8" max="1.4" step="0.1" value="1" unit-format="%.1f×" @change=${setNumber('scale')}
          >Size</elm-slider
        >
        <elm-colorselector label="Accent" value=${ACCENTS.Blue} @input=${setText('accent')}>
          ${Object.entries(ACCENTS).map(([name, color]) => html`<option value=${color}>${name}</option>`)}
        </elm-colorselector>
      </section>
      <section id="reading-settings" hidden>
        <elm-radio-group
          name="rows"
          label="Rows of the list"
          value="double_label"
          horizontal
          @change=${setText('rowStyle')}
        >
          <elm-radio value="double_label">Two lines</elm-radio>
          <elm-radio value="default">One line</elm-radio>
        </elm-radio-group>
        <elm-check checked @change=${setFlag('marksAsRead')}>Mark as read when chosen</elm-check>
        <elm-spinner
          label="Time to undo"
          min="3"
          max="30"
          value="6"
          format="%.0f s"
          @change=${setNumber('noticeSeconds')}
        ></elm-spinner>
        <elm-list label="Count unread mail in" multiple @change=${setCounted}>
          ${FOLDER_NAMES.map((name, index) => html`<elm-list-item value=${name} ?selected=${index < 2}>${name}</elm-list-item>`)}
        </elm-list>
      </section>
      <section id="writing-settings" hidden>
        <elm-combobox label="Your name" value="Studio" @change=${setText('senderName')}>
          <option>Studio</option>
          <option>Studio Orders</option>
          <option>Studio Support</option>
        </elm-combobox>
        <elm-entry
          label="Signature"
          hint="It is added when you send."
          multiline
          rows="4"
          @input=${setText('signature')}
        ></elm-entry>
      </section>
    </div>
    <elm-button slot="actions" commandfor="settings" command="close">Done</elm-button>
  </elm-popup>`;
}
