import { FOLDER_NAMES, sampleMail, type Message } from './sample-mail.ts';

export type Draft = Pick<Message, 'to' | 'subject' | 'body'>;

export interface Notice {
  text: string;
  isError?: boolean;
  undo?: () => void;
}

/** All that the application knows. Nothing here depends on a theme, and no mail leaves the page. */
export class MailState {
  messages = sampleMail();
  folder = 'Inbox';
  search = '';
  filter = 'all';
  /** The messages of the folder that match the search and the filter. */
  listed: Message[] = [];
  current: Message | undefined = this.messages[0];
  /** On a narrow screen, the message lies over the list. */
  isReading = false;
  notice: Notice | undefined;

  isDark = false;
  /** While it is empty, the theme's own accent shows. */
  accent = '';
  scale = 1;
  rowStyle = 'double_label';
  marksAsRead = true;
  noticeSeconds = 6;
  countedFolders = FOLDER_NAMES.slice(0, 2);
  senderName = 'Studio';
  signature = '';

  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#list();
  }

  set(changes: Partial<MailState>): void {
    Object.assign(this, changes);
    if (['messages', 'folder', 'search', 'filter'].some((key) => key in changes)) this.#list();
    this.#onChange();
  }

  unreadIn(name: string): number {
    return this.messages.filter(({ folder, isUnread }) => isUnread && folder === name).length;
  }

  select(message: Message | undefined): void {
    if (message && this.marksAsRead) message.isUnread = false;
    this.set({ current: message });
  }

  /** The message stays in the list even if it stops matching the filter, so that it does not vanish while being read. */
  mark(changes: Partial<Pick<Message, 'isUnread' | 'isStarred'>>): void {
    if (this.current) Object.assign(this.current, changes);
    this.#onChange();
  }

  move(folder: string, text = `Moved to ${folder}.`): void {
    const message = this.current;
    if (!message || message.folder === folder) return;
    const index = this.listed.indexOf(message);
    const origin = message.folder;
    const putIn = (name: string, changes: Partial<MailState>): void => {
      message.folder = name;
      this.set({ messages: this.messages, ...changes });
    };
    const undo = (): void => putIn(origin, { current: message, notice: undefined });
    const neighbour = this.listed[index + 1] ?? this.listed[index - 1];
    putIn(folder, { current: neighbour, isReading: false, notice: { text, undo } });
  }

  send(mail: Draft & Pick<Message, 'address' | 'attachments'>): void {
    const message: Message = {
      ...mail,
      id: `${this.messages.length}`,
      folder: 'Sent',
      sender: this.senderName || mail.address,
      date: new Date(),
      isUnread: false,
      isStarred: false,
    };
    this.set({ messages: [message, ...this.messages], notice: { text: 'Your message is in Sent.' } });
  }

  #list(): void {
    const search = this.search.trim().toLowerCase();
    this.listed = this.messages.filter(
      ({ folder, isUnread, isStarred, sender, subject, body }) =>
        folder === this.folder &&
        (this.filter !== 'unread' || isUnread) &&
        (this.filter !== 'starred' || isStarred) &&
        `${sender} ${subject} ${body}`.toLowerCase().includes(search),
    );
    if (this.current && !this.listed.includes(this.current)) this.current = undefined;
    this.isReading &&= !!this.current;
  }
}
