import { merge, NEVER, toArrayKey } from '../../types/index.js';
import { assignTo } from '../expressions/assignments.js';
import { runForeignCode } from '../expressions/variables.js';
import type { Effects } from '../extensions.js';
import { maybeSet, typeOfValue } from '../flow/state.js';
import type { Frame } from '../frame.js';
import { currentType } from './members.js';
import { assumeOffset, dropEntry } from './presence.js';
import { assumeTruth, refine } from './refine.js';

export function effectsOn(frame: Frame): Effects {
  return {
    typeOf: (expression) => currentType(frame, expression),
    refine: (expression, type) => refine(frame, expression, type),
    assume: (expression, isTruthy) => assumeTruth(frame, expression, isTruthy),
    assumeOffset: (container, key, value) => assumeOffset(frame, container, key, value),
    assumeNoOffset: (container, key) => dropEntry(frame, container, toArrayKey(frame.typeOf(key)), () => NEVER),
    write: (expression, type) => assignTo(frame, expression, type),
    define: (name, type, isCertain): void => {
      const slot = frame.slots.variable(name);
      const before = frame.state.get(slot);
      const either = merge(typeOfValue(before) ?? NEVER, type);
      frame.state.write(slot, isCertain ? type : before && before.kind !== 'maybeSet' ? either : maybeSet(either));
    },
    openScope: () => runForeignCode(frame),
    markOptional: () => frame.markOptional(),
  };
}
