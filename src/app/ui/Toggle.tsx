import type { ReactNode } from 'react';

interface Props {
  readonly off: string;
  readonly on: string;
  readonly isOn: boolean;
  onChange(isOn: boolean): void;
}

/** A choice between two named states. */
export function Toggle({ off, on, isOn, onChange }: Props): ReactNode {
  return (
    <span className="toggle">
      {[off, on].map((title) => (
        <button key={title} type="button" aria-pressed={isOn === (title === on)} onClick={() => onChange(title === on)}>
          {title}
        </button>
      ))}
    </span>
  );
}
