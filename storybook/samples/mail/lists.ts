import type { GenlistItemClass } from '@elementary-dom/elementary';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { fieldOf } from './fields.ts';
import type { MailState } from './mail-state.ts';
import { FOLDERS, type Folder, type Message } from './sample-mail.ts';

const QUOTA = 25_000;

function create(tag: string, attributes: Record<string, string>, text = ''): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return element;
}

const folderClass = (state: MailState): GenlistItemClass<Folder> => ({
  content({ text, icon }, part) {
    if (part === 'elm.swallow.icon') return create('elm-icon', { name: icon, size: '18' });
    const count = part === 'elm.swallow.end' && state.countedFolders.includes(text) && state.unreadIn(text);
    return count ? create('span', { class: 'count' }, `${count}`) : undefined;
  },
});

const messageClass = (style: string): GenlistItemClass<Message> => ({
  style,
  value: ({ id }) => id,
  text: ({ sender, subject }, part) => (part === 'elm.text' ? subject : sender),
  content({ isUnread, isStarred }, part) {
    const icon = (name: string, alt: string, kind: string): HTMLElement =>
      create('elm-icon', { name, alt, size: '18', class: kind });
    if (part === 'elm.swallow.icon')
      return isUnread ? icon('mail-unread', 'Unread', 'unread') : icon('mail-read', '', 'read');
    return part === 'elm.swallow.end' && isStarred ? icon('starred', 'Starred', 'star') : undefined;
  },
});

export const folderList = (state: MailState): TemplateResult =>
  html`<nav class="column folders" aria-label="Folders">
    <elm-genlist
      id="folders"
      tree
      aria-label="Folders"
      .itemClass=${guard([], () => folderClass(state))}
      .items=${FOLDERS}
      .value=${live(state.folder)}
      @change=${(event: Event) => state.set({ folder: fieldOf(event).value || state.folder })}
    ></elm-genlist>
    <elm-progressbar value=${state.messages.length} max=${QUOTA}>Storage</elm-progressbar>
  </nav>`;

export function messageList(state: MailState, onActivate: () => void): TemplateResult {
  const select = (event: Event): void => state.select(state.listed.find(({ id }) => id === fieldOf(event).value));
  const handleKey = ({ key, ctrlKey, metaKey }: KeyboardEvent): void => {
    if (key === 'Delete') state.move('Trash');
    else if (key === 'z' && (ctrlKey || metaKey)) state.notice?.undo?.();
  };
  return html`<section class="column messages" aria-label="Messages">
    <elm-entry
      id="search"
      type="search"
      clearable
      placeholder="Search ${state.folder}"
      aria-label="Search"
      .value=${live(state.search)}
      @input=${(event: Event) => state.set({ search: fieldOf(event).value })}
    >
      <elm-icon slot="icon" name="system-search" size="16"></elm-icon>
    </elm-entry>
    <elm-segment-control
      id="filter"
      aria-label="Show"
      .value=${state.filter}
      @change=${(event: Event) => state.set({ filter: fieldOf(event).value })}
    >
      <elm-segment-item value="all">All</elm-segment-item>
      <elm-segment-item value="unread">Unread</elm-segment-item>
      <elm-segment-item value="starred">Starred</elm-segment-item>
    </elm-segment-control>
    <elm-genlist
      id="messages"
      aria-label=${state.folder}
      .itemClass=${guard([state.rowStyle], () => messageClass(state.rowStyle))}
      .items=${state.listed}
      .value=${live(state.current?.id ?? '')}
      @change=${select}
      @elm-activate=${onActivate}
      @click=${(event: MouseEvent) => event.detail === 1 && state.set({ isReading: !!state.current })}
      @keydown=${handleKey}
    ></elm-genlist>
    ${state.listed.length === 0 ? html`<elm-label class="empty" role="status">No messages</elm-label>` : nothing}
  </section>`;
}
