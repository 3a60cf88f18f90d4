import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";

interface Props<Value> {
  readonly label: ComponentChildren;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export type Choices<Value> = readonly (readonly [value: Value, text: string])[];

export function Select<Value>(props: Props<Value> & { choices: Choices<Value> }) {
  const { label, value, onChange, choices } = props;
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={choices.findIndex(([choice]) => choice === value)}
        onChange={({ currentTarget }) => onChange(choices[currentTarget.selectedIndex][0])}
      >
        {choices.map(([, text], i) => (
          <option value={i}>{text}</option>
        ))}
      </select>
    </div>
  );
}

export interface NumberRules {
  readonly min?: number;
  readonly max?: number;
  readonly step?: number | "any";
  /** What an empty field means. Without it, the field must be filled. */
  readonly placeholder?: string;
}

/** Reports only valid numbers. The browser explains what is wrong with any other. */
export function NumberField(props: Props<number | undefined> & NumberRules) {
  const { label, value, onChange, ...rules } = props;
  const field = useRef<HTMLInputElement>(null);
  // Only on a change of the value, so that a redraw leaves what is being typed.
  useLayoutEffect(() => {
    if (field.current) field.current.value = value?.toString() ?? "";
  }, [value]);
  const change = (input: HTMLInputElement): void => {
    if (input.reportValidity()) onChange(input.value === "" ? undefined : input.valueAsNumber);
  };
  return (
    <label class="field">
      {label}
      <input
        type="number"
        {...rules}
        required={rules.placeholder === undefined}
        ref={field}
        onChange={({ currentTarget }) => change(currentTarget)}
      />
    </label>
  );
}

export function TextField({ label, value, onChange }: Props<string | undefined>) {
  return (
    <label class="field">
      {label}
      <input
        defaultValue={value}
        placeholder="detect"
        onChange={({ currentTarget }) => onChange(currentTarget.value || undefined)}
      />
    </label>
  );
}

/** One of a set of buttons, of which the chosen one stays pressed. */
export function Chip(props: {
  chosen: boolean;
  onChoose: () => void;
  children: ComponentChildren;
}) {
  const choose = (): void => {
    props.onChoose();
    // On a phone the picture that has just changed lies above, out of sight.
    scrollTo({ top: 0 });
  };
  return (
    <button class="chip" aria-pressed={props.chosen} onClick={choose}>
      {props.children}
    </button>
  );
}
