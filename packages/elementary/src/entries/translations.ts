export { addTranslations } from '../support/words.ts';
