import {
  type CallExtension,
  type CallView,
  finiteValues,
  intValue,
  stringLiteral,
  StringTrait,
  type Type,
} from '../../../plugin/index.js';
import { intArgument, returns, stringArgument, unionOver } from '../arguments.js';
import { decodeUtf8, encodeUtf8, foldStrings, isAscii, keeping, LENGTH_TRAITS, readsUtf8 } from './text.js';

type Case = 'lower' | 'upper';

const KEPT = LENGTH_TRAITS | StringTrait.Numeric;
const TRAIT_OF = { lower: StringTrait.Lowercase, upper: StringTrait.Uppercase } as const;
const MB_CASE_MODES: readonly (Case | undefined)[] = [
  'upper',
  'lower',
  undefined,
  'lower',
  'upper',
  'lower',
  undefined,
  'lower',
];

function recaseAscii(text: string, to: Case): string {
  return text.replace(/[a-z]+/gi, (letters) => (to === 'lower' ? letters.toLowerCase() : letters.toUpperCase()));
}

export function withCase(type: Type, to: Case): Type {
  return foldStrings([type], (text) => stringLiteral(recaseAscii(text, to))) ?? keeping(type, KEPT, TRAIT_OF[to]);
}

/** Only letters with one counterpart, whatever their context, are folded: PHP's versions disagree on the others. */
function recaseUtf8(bytes: string, to: Case): Type | undefined {
  const text = decodeUtf8(bytes);
  if (text === undefined || text.includes('\u03a3')) return undefined;
  const changed = to === 'lower' ? text.toLowerCase() : text.toUpperCase();
  return changed.length === text.length ? stringLiteral(encodeUtf8(changed)) : undefined;
}

function withMultibyteCase(call: CallView, to: Case | undefined, encodingPosition: number, foldsAll = true): Type {
  const subject = stringArgument(call, 0);
  if (to === undefined) return keeping(subject, KEPT);
  const folded = readsUtf8(call, encodingPosition)
    ? foldStrings([subject], (text) => (foldsAll || isAscii(text) ? recaseUtf8(text, to) : undefined))
    : undefined;
  return folded ?? keeping(subject, KEPT, TRAIT_OF[to]);
}

function convertedCase(call: CallView): Type {
  const modes = finiteValues(intArgument(call, 1))?.map((mode) => Number(intValue(mode)));
  return (
    unionOver(modes, (mode) => withMultibyteCase(call, MB_CASE_MODES[mode], 2, mode <= 1)) ??
    withMultibyteCase(call, undefined, 2)
  );
}

function withFirstLetter(call: CallView, to: Case): Type {
  const subject = stringArgument(call, 0);
  return (
    foldStrings([subject], (text) => stringLiteral(recaseAscii(text.slice(0, 1), to) + text.slice(1))) ??
    keeping(subject, KEPT | TRAIT_OF[to])
  );
}

function capitalisedWords(call: CallView): Type {
  const subject = stringArgument(call, 0);
  const capitalise = (text: string, separators: string): Type | undefined =>
    /\.\.|[a-z]/i.test(separators)
      ? undefined
      : stringLiteral(
          text.replace(/[a-z]/g, (letter, at: number) =>
            at === 0 || separators.includes(text.charAt(at - 1)) ? letter.toUpperCase() : letter,
          ),
        );
  return (
    foldStrings([subject, stringArgument(call, 1, stringLiteral(' \t\r\n\f\v'))], capitalise) ??
    keeping(subject, KEPT | StringTrait.Uppercase)
  );
}

export const stringCasing: readonly CallExtension[] = [
  returns('strtolower', (call) => withCase(stringArgument(call, 0), 'lower')),
  returns('strtoupper', (call) => withCase(stringArgument(call, 0), 'upper')),
  returns('mb_strtolower', (call) => withMultibyteCase(call, 'lower', 1)),
  returns('mb_strtoupper', (call) => withMultibyteCase(call, 'upper', 1)),
  returns('mb_convert_case', convertedCase),
  returns('lcfirst', (call) => withFirstLetter(call, 'lower')),
  returns('ucfirst', (call) => withFirstLetter(call, 'upper')),
  returns('ucwords', capitalisedWords),
];
