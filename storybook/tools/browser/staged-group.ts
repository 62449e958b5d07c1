import { instanceOf } from '@elementary-dom/edje/api/edje-object';
import { compileGroup, describePath } from '@elementary-dom/edje/css/compile';
import { EdjeObject, type EdjeFile, type Size } from '@elementary-dom/elementary';
import type { Group } from '@elementary-dom/model';
import { StageClock } from './stage-clock.ts';

const LOG_LENGTH = 200;
const ROOMY = { width: 320, height: 240 };
/** A group that needs less than this on an axis is made to be stretched along it. */
const SLIGHT = { width: 16, height: 12 };

export interface Signal {
  emission: string;
  source: string;
}

/** A name that a glob matches. */
const instanceOfGlob = (glob: string): string =>
  glob.replace(/\\(.)|\[(.)[^\]]*\]|(\?)|\*/g, (_, plain, first, any) => plain ?? first ?? (any ? '1' : ''));

/** A group that runs on a clock of its own, with a log of its signals. */
export class StagedGroup {
  readonly clock = new StageClock();
  readonly edje: EdjeObject;
  readonly model: Group;
  /** For each signal that its programs listen for, one that they would hear. */
  readonly signals: Signal[];
  /** The newest first. */
  log: (Signal & { time: number })[] = [];
  logsMoves = false;
  #layoutPath: string | undefined;

  /** Throws an `EdjeLoadError` if the group cannot be opened. */
  constructor(file: EdjeFile, group: string, onChange: () => void) {
    this.edje = new EdjeObject(file, group, { clock: this.clock });
    this.model = instanceOf(this.edje).group;
    const heard = this.model.programs
      .filter(({ signal }) => signal !== '')
      .map(({ signal, source }) => ({ emission: instanceOfGlob(signal), source: instanceOfGlob(source) }));
    this.signals = [...new Map(heard.map((one) => [`${one.emission}\n${one.source}`, one])).values()];
    this.edje.on('recalc', onChange);
    this.edje.onSignal('*', '*', (emission, source) => {
      if (emission === 'mouse,move' && !this.logsMoves) return;
      this.log = [{ emission, source, time: this.clock.now }, ...this.log.slice(0, LOG_LENGTH - 1)];
      onChange();
    });
  }

  /** Gives the label a text and says so, as a widget would. */
  addLabel(): void {
    const label = this.edje.part('elm.text');
    if (!label?.type.startsWith('TEXT') || label.text) return;
    label.plainText = 'Label';
    this.edje.emit('elm,state,text,visible', 'elm');
  }

  /** Its least size where that shows it, and otherwise some room. */
  naturalSize(isWidget: boolean): Size {
    const { declaredMin, declaredMax, scale } = this.edje;
    const least = this.edje.minSize();
    const along = (axis: keyof Size): number => {
      const needed = Math.max(least[axis], declaredMin[axis]);
      const isEnough = isWidget && needed >= SLIGHT[axis] * scale;
      return isEnough ? needed : Math.max(needed, Math.min(ROOMY[axis], declaredMax[axis]));
    };
    return { width: along('width'), height: along('height') };
  }

  /** Says whether CSS or script lays the group out, and why. */
  get layoutPath(): string {
    return (this.#layoutPath ??= describePath(compileGroup(this.edje.file, this.edje.group)));
  }
}
