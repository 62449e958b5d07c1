import { warn } from '../../util/report.ts';

const MOST_ELEMENTS = 100;
/** A second copy of one of these elements would load, play or be submitted. */
const ACTIVE = 'iframe,video,audio,object,embed,script,link,style,input,textarea,select,form';

function copyOf(original: Element): Element[] {
  const originals = [original, ...original.querySelectorAll('*')];
  if (originals.length > MOST_ELEMENTS || originals.some((each) => each.matches(ACTIVE))) {
    warn(
      'unsupported',
      `A PROXY cannot show this <${original.localName}>: it is large, or holds media or form controls.`,
    );
    return [];
  }
  const copy = original.cloneNode(true) as Element;
  [copy, ...copy.querySelectorAll('*')].forEach((each, index) => {
    const source = originals[index];
    // Shapes in an SVG find one another by id.
    if (each instanceof HTMLElement) for (const name of ['id', 'name', 'form', 'slot']) each.removeAttribute(name);
    if (source instanceof HTMLCanvasElement && source.width && source.height) {
      (each as HTMLCanvasElement).getContext('2d')!.drawImage(source, 0, 0);
    }
  });
  return [copy];
}

/** Browsers cannot draw an element twice. For a PROXY of a swallowed one, this makes a still copy. */
export function stillCopyOf(element: Element): Element[] {
  return (element instanceof HTMLSlotElement ? element.assignedElements({ flatten: true }) : [element]).flatMap(copyOf);
}
