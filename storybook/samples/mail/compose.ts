import type { ElmEntry, ElmMultibuttonentry, ElmPopup } from '@elementary-dom/elementary';
import { html, type TemplateResult } from 'lit';
import { fieldOf } from './fields.ts';
import type { Draft, MailState } from './mail-state.ts';
import { OWN_ADDRESSES } from './sample-mail.ts';

/** With no draft, the dialog keeps what was in it when it was closed. */
export function openCompose(dialog: ElmPopup, draft?: Draft): void {
  const form = dialog.querySelector('form')!;
  const to = form.querySelector<ElmMultibuttonentry>('[name=to]')!;
  const field = (name: string): ElmEntry => form.querySelector(`[name=${name}]`)!;
  if (draft) {
    form.reset();
    to.values = draft.to;
    field('subject').value = draft.subject;
    field('body').value = draft.body;
    field('body').setSelectionRange(0, 0);
  }
  const isAddressed = to.values.length > 0;
  to.toggleAttribute('autofocus', !isAddressed);
  field('body').toggleAttribute('autofocus', isAddressed);
  dialog.showModal();
}

export function composeDialog(state: MailState): TemplateResult {
  const send = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = fieldOf<HTMLFormElement>(event);
    const data = new FormData(form);
    state.send({
      address: `${data.get('from')}`,
      to: data.getAll('to') as string[],
      subject: `${data.get('subject')}` || 'No subject',
      body: `${data.get('body')}\n\n${state.signature}`.trim(),
      attachments: (data.getAll('files') as File[]).map(({ name }) => name).filter(Boolean),
    });
    form.closest('elm-popup')!.close();
    form.reset();
  };
  const checkAddresses = (event: Event): void => {
    const field = fieldOf<ElmMultibuttonentry>(event);
    const wrong = field.values.find((address) => !/^[^\s@]+@[^\s@]+$/.test(address));
    field.setCustomValidity(wrong ? `“${wrong}” is not a mail address.` : '');
  };
  const forgetMistake = (event: Event): void =>
    fieldOf<HTMLFormElement>(event).querySelector('elm-multibuttonentry')!.setCustomValidity('');
  return html`<elm-popup id="compose" heading="New message">
    <form id="compose-form" class="fields" @submit=${send} @reset=${forgetMistake}>
      <elm-multibuttonentry
        name="to"
        label="To"
        placeholder="name@example.com"
        required
        @change=${checkAddresses}
      ></elm-multibuttonentry>
      <elm-entry name="subject" label="Subject"></elm-entry>
      <elm-entry name="body" label="Message" multiline rows="5"></elm-entry>
      <div class="spread">
        <elm-hoversel name="from" aria-label="From" auto-update value=${OWN_ADDRESSES[0]!}>
          ${OWN_ADDRESSES.map((address) => html`<elm-hoversel-item value=${address}>${address}</elm-hoversel-item>`)}
        </elm-hoversel>
        <elm-fileselector-button name="files" style="secondary" multiple>
          <elm-icon slot="icon" name="mail-attachment"></elm-icon>Attach
        </elm-fileselector-button>
      </div>
    </form>
    <elm-button slot="actions" style="secondary" commandfor="compose" command="close">Close</elm-button>
    <elm-button slot="actions" id="send" form="compose-form"
      ><elm-icon slot="icon" name="mail-send"></elm-icon>Send</elm-button
    >
  </elm-popup>`;
}
