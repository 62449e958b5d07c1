import type { ElmCtxpopup, MenuSelectDetail } from '@elementary-dom/elementary';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { fieldOf } from './fields.ts';
import type { Draft, MailState } from './mail-state.ts';
import { FOLDER_NAMES, type Message } from './sample-mail.ts';

const TIME = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'long', hour: 'numeric', minute: 'numeric' });
const DAY = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'long', timeZone: 'UTC' });

const quoted = ({ body }: Message): string => `\n\n${body.replace(/^/gm, '> ')}`;
const initialsOf = (name: string): string =>
  name
    .split(' ', 2)
    .map(([letter]) => letter)
    .join('');

function actions(state: MailState, message: Message, compose: (draft: Draft) => void): TemplateResult {
  const reply = (): void =>
    compose({ to: [message.address], subject: `Re: ${message.subject}`, body: quoted(message) });
  const forward = (): void => compose({ to: [], subject: `Fwd: ${message.subject}`, body: quoted(message) });
  return html`<elm-toolbar id="actions" style="item_horizontal" select-mode="none" align="0" aria-label="Message">
      <elm-toolbar-item id="reply" icon="mail-reply-sender" priority="3" @click=${reply}>Reply</elm-toolbar-item>
      <elm-toolbar-item icon="mail-forward" priority="1" @click=${forward}>Forward</elm-toolbar-item>
      <elm-toolbar-item id="move" icon="folder" priority="2" menu="move-menu">Move</elm-toolbar-item>
      <elm-toolbar-item
        icon="user-trash"
        priority="1"
        ?disabled=${message.folder === 'Trash'}
        @click=${() => state.move('Trash')}
        >Delete</elm-toolbar-item
      >
      <elm-toolbar-item icon="mail-unread" @click=${() => state.mark({ isUnread: true })}>Unread</elm-toolbar-item>
    </elm-toolbar>
    <elm-menu id="move-menu" @elm-select=${({ detail }: CustomEvent<MenuSelectDetail>) => state.move(detail.value)}>
      ${FOLDER_NAMES.map((name) => html`<elm-menu-item value=${name} ?disabled=${name === message.folder}>${name}</elm-menu-item>`)}
    </elm-menu>`;
}

function snooze(state: MailState): TemplateResult {
  const pick = (event: Event): void => {
    const calendar = fieldOf(event);
    const text = `Snoozed until ${DAY.format(new Date(calendar.value))}.`;
    calendar.value = '';
    calendar.closest<ElmCtxpopup>('elm-ctxpopup')!.close();
    state.move('Snoozed', text);
  };
  return html`<elm-button
      id="snooze"
      style="secondary"
      popovertarget="snooze-days"
      ?disabled=${state.folder === 'Snoozed'}
      >Snooze</elm-button
    >
    <elm-ctxpopup id="snooze-days" aria-label="Snooze">
      <elm-calendar
        aria-label="Snooze until"
        autofocus
        min=${new Date().toISOString().slice(0, 10)}
        @change=${pick}
      ></elm-calendar>
    </elm-ctxpopup>`;
}

const attachments = (names: string[]): TemplateResult =>
  html`<elm-frame heading="Attachments" collapsible>
    <elm-gengrid
      aria-label="Attachments"
      select-mode="display-only"
      item-width="88"
      item-height="76"
      .items=${guard([names], () => names.map((text) => ({ text, icon: 'text-x-generic' })))}
    ></elm-gengrid>
  </elm-frame>`;

export function readingPane(state: MailState, compose: (draft: Draft) => void): TemplateResult {
  const message = state.current;
  if (!message) return html`<div class="column"><elm-label class="empty">Choose a message to read</elm-label></div>`;
  return html`<section class="column reading" aria-label="Message">
    ${actions(state, message, compose)}
    <elm-scroller aria-label="Text of the message">
      <article tabindex="-1">
        <h2>${message.subject}</h2>
        <div class="byline">
          <span class="avatar" aria-hidden="true">${initialsOf(message.sender)}</span>
          <p>
            <strong>${message.sender}</strong>
            <small>To ${message.to.join(', ')}</small><small>${TIME.format(message.date)}</small>
          </p>
          <elm-check
            id="star"
            style="favorite"
            aria-label="Starred"
            .checked=${live(message.isStarred)}
            @change=${(event: Event) => state.mark({ isStarred: fieldOf(event).checked })}
          ></elm-check
          ><elm-tooltip for="star">Starred</elm-tooltip>
          ${snooze(state)}
        </div>
        <elm-separator></elm-separator>
        <p class="body">${message.body}</p>
        ${message.attachments.length > 0 ? attachments(message.attachments) : nothing}
      </article>
    </elm-scroller>
  </section>`;
}
