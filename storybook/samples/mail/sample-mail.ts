export interface Message {
  id: string;
  folder: string;
  sender: string;
  address: string;
  to: string[];
  subject: string;
  body: string;
  date: Date;
  attachments: string[];
  isUnread: boolean;
  isStarred: boolean;
}

export interface Folder {
  text: string;
  icon: string;
  children?: Folder[];
  expanded?: boolean;
}

export const OWN_ADDRESSES = ['studio@example.com', 'orders@example.com'];

export const FOLDERS: Folder[] = [
  { text: 'Inbox', icon: 'mail-inbox' },
  { text: 'Snoozed', icon: 'appointment-soon' },
  { text: 'Sent', icon: 'mail-send' },
  {
    text: 'Archive',
    icon: 'mail-archive',
    expanded: true,
    children: [
      { text: 'Builds', icon: 'folder' },
      { text: 'Receipts', icon: 'folder' },
    ],
  },
  { text: 'Trash', icon: 'user-trash' },
];

export const FOLDER_NAMES = FOLDERS.flatMap((folder) => [folder, ...(folder.children ?? [])]).map(({ text }) => text);

const HOUR = 3_600_000;
const NEWEST = new Date(2026, 2, 12, 9, 40).getTime();

type Sample = Pick<Message, 'sender' | 'subject' | 'body'> & Partial<Message>;

const WRITTEN: Sample[] = [
  {
    sender: 'Print Shop',
    subject: 'Proofs of the spring catalogue',
    body: 'The proofs are attached. The cover is on the heavier paper that you asked for, and the blue now matches your sample.\n\nIf we hear from you by Friday, all 500 copies will be with you on the 24th.',
    attachments: ['Cover.pdf', 'Pages.pdf', 'Quote.pdf'],
    isStarred: true,
  },
  {
    sender: 'Travel Desk',
    subject: 'Your train to Lisbon is booked',
    body: 'You leave at 08:12 from platform 4. Your seat is 61, in coach 3, by the window.',
    attachments: ['Ticket.pdf'],
    isUnread: true,
  },
  {
    sender: 'Design Review',
    subject: 'Notes on the new icons',
    body: 'The set reads well at 16 pixels.\n\nTwo things are left: the bin is too heavy beside the folder, and the star needs an outline.',
    isUnread: true,
  },
  {
    sender: 'Front Desk',
    subject: 'A parcel is waiting for you',
    body: 'It is long, light, and marked "paper samples". We are here until six.',
    isUnread: true,
  },
  { sender: 'Accounts', subject: 'Invoice 2041 has been paid', body: 'Thank you. Nothing else is due this month.' },
  {
    sender: 'Library',
    subject: 'The book you reserved is in',
    body: 'We will keep it at the counter for a week.',
    isStarred: true,
  },
  { sender: 'Facilities', subject: 'The lift is serviced on Monday', body: 'Please take the stairs until noon.' },
  { sender: 'Help Desk', subject: 'Your new screen has arrived', body: 'Tell us when we may come and set it up.' },
  { sender: 'Canteen', subject: 'The menu for next week', body: 'Soup is back, by popular demand.' },
  { sender: 'Cycling Club', subject: 'Sunday ride along the river', body: 'We meet at the bridge at nine.' },
  { sender: 'Paper Mill', subject: 'Your receipt', body: 'Twelve reams, paid by card.', folder: 'Receipts' },
];

/** There are enough of these to show that a long list costs no more than a short one. */
const BUILD_REPORTS = Array.from({ length: 10_000 }, (_, index): Sample => {
  const subject = `Build ${10_000 - index} has passed`;
  return { sender: 'Build Server', subject, body: 'Every test has passed.', folder: 'Builds' };
});

export const sampleMail = (): Message[] =>
  [...WRITTEN, ...BUILD_REPORTS].map((sample, index) => ({
    id: `${index}`,
    folder: 'Inbox',
    address: `${sample.sender.toLowerCase().replace(' ', '-')}@example.com`,
    to: OWN_ADDRESSES.slice(0, 1),
    date: new Date(NEWEST - index * 7.3 * HOUR),
    attachments: [],
    isUnread: false,
    isStarred: false,
    ...sample,
  }));
