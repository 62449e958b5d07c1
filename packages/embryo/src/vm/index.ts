export { toCell, toFloat } from '../amx.ts';
export { EmbryoError, type EmbryoErrorCode } from './machine/error.ts';
export { type Budget, Machine, type NativeCaller } from './machine/machine.ts';
export { type Arguments, type Native, native, type Natives } from './machine/native.ts';
export { format, formatFloat } from './natives/format.ts';
export { STANDARD_NATIVES } from './natives/index.ts';
export { type EmbryoProgram, loadProgram } from './machine/program.ts';
export { fromBytes, Reference, toBytes, toCells } from './machine/reference.ts';
