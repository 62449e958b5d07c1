import { hooks } from '../core/hooks.ts';
import { Script } from '../script/script.ts';
import { swallowKind } from '../script/swallow.ts';

hooks.createScript = (instance) => new Script(instance);
hooks.kinds.SWALLOW = swallowKind;
