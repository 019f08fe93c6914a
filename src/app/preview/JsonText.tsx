import { memo, type ReactNode } from 'react';

const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*":?|-?\d[\d.e+-]*|true|false|null)/;
/** More than this is shown without colour, or not at all: laying it out would freeze the page. */
const MOST_COLOURED = 40_000;
const MOST_SHOWN = 400_000;

function classOf(token: string): string {
  if (token.startsWith('"')) return token.endsWith(':') ? 'json-key' : 'json-string';
  return token === 'null' ? 'json-null' : 'json-number';
}

export const JsonText = memo(function JsonText({
  text,
  label,
}: {
  readonly text: string;
  readonly label: string;
}): ReactNode {
  const parts = text.length > MOST_COLOURED ? [text.slice(0, MOST_SHOWN)] : text.split(TOKEN);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <section className="json" aria-label={label} tabIndex={0}>
      <pre>
        {parts.map((part, i) =>
          i % 2 === 0 ? (
            part
          ) : (
            // biome-ignore lint/suspicious/noArrayIndexKey: tokens have no identity but their order.
            <span key={i} className={classOf(part)}>
              {part}
            </span>
          ),
        )}
        {text.length > MOST_SHOWN && '\n… Copy gives the rest.'}
      </pre>
    </section>
  );
});
