import { type ComponentProps, type ReactNode, useId, useState } from 'react';

interface Props<T> extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly label: string;
  readonly text: string;
  /** Undefined for text that is not valid. */
  parse(text: string): T | undefined;
  readonly expected: string;
  onChange(value: T): void;
}

/** Passes on only valid values. Other text stays as typed, with a word on what is expected. */
export function CheckedInput<T>({ label, text, parse, expected, onChange, ...rest }: Props<T>): ReactNode {
  const [typed, setTyped] = useState<{ text: string; over: string }>();
  const [isFocused, setFocused] = useState(false);
  const id = useId();
  const isInvalid = typed !== undefined && typed.over === text && parse(typed.text) === undefined;

  return (
    <span className="field">
      <label htmlFor={id}>{label}</label>
      <input
        {...rest}
        id={id}
        value={typed && (isFocused || isInvalid) ? typed.text : text}
        autoComplete="off"
        spellCheck={false}
        aria-invalid={isInvalid}
        aria-describedby={isInvalid ? `${id}-error` : undefined}
        onFocus={() => {
          if (!isInvalid) setTyped(undefined);
          setFocused(true);
        }}
        onBlur={() => setFocused(false)}
        onChange={({ target }) => {
          setTyped({ text: target.value, over: text });
          const value = parse(target.value);
          if (value !== undefined) onChange(value);
        }}
      />
      {isInvalid && (
        <span id={`${id}-error`} className="field-error" role="alert">
          {expected}
        </span>
      )}
    </span>
  );
}

/** Takes 1000, 1,000, 1 000 and 1e3. */
export function parseWhole(text: string): number | undefined {
  const trimmed = text.trim();
  const digits = /^\d{1,3}([,_ ]\d{3})+$/.test(trimmed) ? trimmed.replace(/\D/g, '') : trimmed;
  return /^\d+(e\d+)?$/i.test(digits) && Number.isSafeInteger(Number(digits)) ? Number(digits) : undefined;
}
