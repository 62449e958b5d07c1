import { define } from '../../base/define.ts';
import { ElmBox } from './box.ts';

define('elm-box', ElmBox);

export { ElmBox };
