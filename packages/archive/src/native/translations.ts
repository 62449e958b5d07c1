import type { Translation } from '@elementary-dom/model';
import { readMo } from '@elementary-dom/model/formats';
import type { EetFile } from '../eet/eet-file.ts';
import type { Struct } from '../eet/struct.ts';
import { within } from '../errors.ts';
import { lazily } from '../lazy.ts';

export function readTranslations(eet: EetFile, directory: Struct): Translation[] {
  return directory.array('mo_entries', (item) => {
    const locale = item.string('locale');
    const entry = `edje/mo/${item.int('id')}/${locale}/LC_MESSAGES`;
    const messages = (): Record<string, string> => (eet.has(entry) ? within(entry, () => readMo(eet.read(entry))) : {});
    return lazily({ locale, domain: item.string('mo_src').replace(/\.[mp]o$/, '') }, { messages });
  });
}
