// Parsers of option values. `Number` alone would take "" for 0 and "0x10" for 16.
import { InvalidArgumentError, Option } from "commander";
import { closest, distance } from "fastest-levenshtein";

type Parser<T> = (text: string) => T;

/** Further than this from every name, a word is no slip of the finger. */
const MAX_TYPOS = 3;

export function integer(min = -Infinity): Parser<number> {
  return (text) => {
    const value = /^[+-]?\d+(e\d+)?$/i.test(text) ? Number(text) : NaN;
    if (Number.isSafeInteger(value) && value >= min) return value;
    const range = min === -Infinity ? "" : `, ${min} or more`;
    throw new InvalidArgumentError(`Expected a whole number${range}.`);
  };
}

export function decimal(expected: string): Parser<number> {
  return (text) => {
    const value = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
    if (Number.isFinite(value)) return value;
    throw new InvalidArgumentError(`Expected ${expected}.`);
  };
}

export function pathSize(text: string): number {
  if (/^inf(inity)?$/i.test(text)) return Infinity;
  if (/^\d{1,15}$/.test(text) && Number(text) >= 1) return Number(text);
  throw new InvalidArgumentError("Expected a whole number, 1 or more, or inf.");
}

/** One of `names`, in any case. A near miss gets a suggestion. */
export function oneOf<Name extends string>(names: readonly Name[]): Parser<Name> {
  return (text) => {
    const word = text.toLowerCase();
    const name = names.find((known) => known === word);
    if (name) return name;
    const nearest = closest(word, names);
    const isNear = distance(word, nearest) <= Math.min(MAX_TYPOS, nearest.length / 2);
    const suggestion = isNear ? `Did you mean ${nearest}? ` : "";
    throw new InvalidArgumentError(`${suggestion}Expected one of ${names.join(", ")}.`);
  };
}

/** An option that takes one of `names`, and lists them in the help. */
export function choice(flags: string, description: string, names: readonly string[]): Option {
  return new Option(flags, `${description}: ${names.join(", ")}`).argParser(oneOf(names));
}
