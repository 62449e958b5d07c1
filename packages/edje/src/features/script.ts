import { hooks } from '../core/hooks.ts';
import { Script } from '../script/script.ts';

hooks.createScript = (instance) => new Script(instance);
