type Point = [x: number, y: number];

/** Icons are drawn on a square of this many units, with lines this thick. */
const GRID = 24;
const WEIGHT = 2.1;

const pointAt = ([x, y]: Point, radius: number, angle: number): Point => [
  x + radius * Math.cos(angle),
  y + radius * Math.sin(angle),
];

const pointsOf = (text: string): Point[] => text.split(',').map((pair) => pair.trim().split(' ').map(Number) as Point);

/** Points about half a radian apart, or closer on a wide curve. */
function curve(centre: Point, radius: number, from: number, to: number): Point[] {
  const steps = Math.ceil(Math.abs(to - from) * Math.sqrt(radius) * 1.3) || 1;
  return Array.from({ length: steps + 1 }, (_, step) => pointAt(centre, radius, from + ((to - from) * step) / steps));
}

/** Goes out along one side of a line and back along the other, rounding the outside of every bend. */
function outline(points: Point[]): Point[] {
  const trip = [...points, ...points.slice(1, -1).reverse()];
  const heading = (from: Point, to: Point): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
  return trip.flatMap((point, index) => {
    const side = heading(trip.at(index - 1)!, point) - Math.PI / 2;
    const change = heading(point, trip[(index + 1) % trip.length]!) - Math.PI / 2 - side;
    const bend = ((change + 3 * Math.PI - 1e-6) % (2 * Math.PI)) - Math.PI;
    if (bend > 0.6) return curve(point, WEIGHT / 2, side, side + bend);
    return [pointAt(point, WEIGHT / 2 / Math.cos(bend / 2), side + bend / 2)];
  });
}

const line = (points: string): Point[] => outline(pointsOf(points));
const loop = (points: string): Point[] => line(`${points},${points.split(',')[0]}`);
const box = (left: number, top: number, right: number, bottom: number): Point[] =>
  loop(`${left} ${top},${right} ${top},${right} ${bottom},${left} ${bottom}`);
const dot = (x: number, y: number, radius = 1.4): Point[] => curve([x, y], radius, 0, 2 * Math.PI);
/** Degrees run clockwise from three o'clock. */
const arc = (x: number, y: number, radius: number, from = 0, to = 360): Point[] =>
  outline(curve([x, y], radius, (from * Math.PI) / 180, (to * Math.PI) / 180));

const PAGE = loop('5 3,14 3,19 8,19 21,5 21');
const STAR = '12 3,14.9 8.8,21.3 9.8,16.6 14.3,17.7 20.7,12 17.7,6.3 20.7,7.4 14.3,2.7 9.8,9.1 8.8';

/** The names are those of the freedesktop.org icon naming specification, and then Elementary's own. */
const ICONS: Record<string, Point[][]> = {
  'go-down arrow_down': [line('6 9,12 15,18 9')],
  'go-up arrow_up': [line('6 15,12 9,18 15')],
  'go-previous arrow_left': [line('15 6,9 12,15 18')],
  'go-next arrow_right': [line('9 6,15 12,9 18')],
  'go-home home user-home': [loop('4 10,12 3,20 10,20 21,15 21,15 14,9 14,9 21,4 21')],
  'list-add': [line('12 5,12 19'), line('5 12,19 12')],
  'list-remove': [line('5 12,19 12')],
  'window-close close': [line('6 6,18 18'), line('18 6,6 18')],
  'object-select': [line('4 13,9 18,20 7')],
  'open-menu menu': [line('4 6,20 6'), line('4 12,20 12'), line('4 18,20 18')],
  'view-more toolbar/more_menu': [dot(5, 12, 1.9), dot(12, 12, 1.9), dot(19, 12, 1.9)],
  'view-grid apps': [box(4, 4, 10, 10), box(14, 4, 20, 10), box(4, 14, 10, 20), box(14, 14, 20, 20)],
  'view-refresh refresh': [arc(12, 12, 8, 20, 325), line('20 3,20 9,14 9')],
  'system-search edit-find search': [arc(10.5, 10.5, 6.5), line('15.5 15.5,21 21')],
  'preferences-system': [
    line('3 7,6 7'),
    arc(9, 7, 3),
    line('12 7,21 7'),
    line('3 17,12 17'),
    arc(15, 17, 3),
    line('18 17,21 17'),
  ],
  'text-x-generic file': [PAGE, line('9 12,15 12'), line('9 16,15 16')],
  'document-new': [PAGE, line('9 13,15 13'), line('12 10,12 16')],
  'document-open': [line('3 19,3 5,9 5,11 7,19 7,19 11'), loop('3 19,7 11,22 11,18 19')],
  'document-save': [loop('4 4,16 4,20 8,20 20,4 20'), line('8 20,8 13,16 13,16 20'), line('8 4,8 8,13 8')],
  'document-print': [line('7 9,7 3,17 3,17 9'), line('7 18,3 18,3 9,21 9,21 18,17 18'), box(7, 14, 17, 21)],
  'document-edit edit': [loop('4 20,5 15,16 4,20 8,9 19'), line('13 7,17 11')],
  folder: [loop('3 5,9 5,12 8,21 8,21 19,3 19')],
  'edit-copy': [box(9, 9, 21, 21), line('5 15,3 15,3 3,15 3,15 5')],
  'edit-cut': [arc(6, 18, 3), arc(18, 18, 3), line('8 15.5,18 3'), line('16 15.5,6 3')],
  'edit-paste': [line('9 5,5 5,5 21,19 21,19 5,15 5'), box(9, 3, 15, 7)],
  'edit-delete delete user-trash': [line('4 7,20 7'), line('6 7,7 21,17 21,18 7'), line('9 7,9 3,15 3,15 7')],
  'mail-send': [loop('21 3,15 21,11 13,3 9'), line('11 13,20 4')],
  'mail-unread': [box(3, 5, 21, 19), line('3 7,12 13,21 7')],
  'mail-read': [loop('3 10,12 3,21 10,21 20,3 20'), line('3 10,12 16,21 10')],
  'mail-inbox mail-folder-inbox': [loop('3 13,6 5,18 5,21 13,21 19,3 19'), line('3 13,8 13,10 16,14 16,16 13,21 13')],
  'mail-archive': [box(3, 4, 21, 9), line('5 9,5 20,19 20,19 9'), line('10 13,14 13')],
  'mail-message-new': [line('11 4,4 4,4 20,20 20,20 13'), loop('9 15,10 11,18 3,21 6,13 14')],
  'mail-reply-sender': [line('9 5,4 10,9 15'), line('4 10,13 10'), arc(13, 17, 7, -90, 15)],
  'mail-reply-all': [line('7 5,2 10,7 15'), line('13 5,8 10,13 15'), line('8 10,15 10'), arc(15, 17, 7, -90, 15)],
  'mail-forward': [line('15 5,20 10,15 15'), line('20 10,11 10'), arc(11, 17, 7, 165, 270)],
  'mail-attachment': [
    line('18 7,18 16'),
    arc(12, 16, 6, 0, 180),
    line('6 16,6 6'),
    arc(10, 6, 4, 180, 360),
    line('14 6,14 15.5'),
    arc(12, 15.5, 2, 0, 180),
    line('10 15.5,10 8'),
  ],
  'mail-mark-junk': [arc(12, 12, 9), line('5.8 5.8,18.2 18.2')],
  'mail-mark-important': [line('5 21,5 4,19 4,16 9,19 14,5 14')],
  'media-playback-start': [loop('7 4,20 12,7 20')],
  'media-playback-pause': [line('8 5,8 19'), line('16 5,16 19')],
  'media-playback-stop': [box(6, 6, 18, 18)],
  'audio-volume-low': [loop('3 9,7 9,12 5,12 19,7 15,3 15'), arc(12, 12, 5, -40, 40)],
  'audio-volume-high': [loop('3 9,7 9,12 5,12 19,7 15,3 15'), arc(12, 12, 5, -40, 40), arc(12, 12, 9.5, -45, 45)],
  starred: [loop(STAR), pointsOf(STAR)],
  'non-starred': [loop(STAR)],
  'avatar-default': [arc(12, 7.5, 4), arc(12, 23, 8, 195, 345)],
  'dialog-information': [arc(12, 12, 9), line('12 12,12 16'), dot(12, 8)],
  'dialog-warning': [loop('12 3,22 20,2 20'), line('12 10,12 13'), dot(12, 16.6, 1.2)],
  'appointment-soon clock': [arc(12, 12, 9), line('12 7,12 12,15.5 14')],
};

/** One polygon. The seams between its outlines are walked both ways, so they enclose nothing. */
function polygon(outlines: Point[][]): string {
  const percent = (units: number): string => `${+((units * 100) / GRID).toFixed(1)}%`;
  const points = outlines
    .flatMap((each) => [...each, each[0]!, outlines[0]![0]!])
    .map((point) => point.map(percent).join(' '));
  // A point that the next one repeats draws nothing, and every page with a toolbar would download it.
  return points.filter((point, index) => point !== points[(index + 1) % points.length]).join();
}

/** EDC for every icon, as calls of the macro `ICON`. */
export function iconGroups(): string {
  const groups = Object.entries(ICONS).map(([names, outlines]) => {
    const [name, ...aliases] = names.split(' ').map((each) => `"elm/icon/${each}/default"`);
    return `group { ${name}; ${aliases.map((alias) => `alias: ${alias}; `).join('')}ICON("${polygon(outlines)}") }\n`;
  });
  return groups.join('');
}
