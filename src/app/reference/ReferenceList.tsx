import { type ReactNode, use } from 'react';
import { allEntries, EXAMPLE_FILES, generatorEntries } from '../../core/assist/reference.ts';
import { searchIn } from '../../core/assist/search.ts';
import { open } from '../share/persistence.ts';
import type { Closable } from '../ui/Dialog.tsx';
import { newWorkspace } from '../workspace/workspace.ts';

const ENTRIES = allEntries();
/** There are hundreds of generators, so they show only when searched for. */
const SEARCH = generatorEntries().then((generators) =>
  searchIn([...ENTRIES, ...generators], ({ name, group, on, doc, keywords = '' }) => ({
    name,
    about: `${group} ${on} ${doc} ${keywords}`,
  })),
);

export default function ReferenceList({ query, onClose }: Closable & { readonly query: string }): ReactNode {
  const search = use(SEARCH);
  const found = query.trim() === '' ? ENTRIES : search(query);
  if (found.length === 0) return <p className="empty">Nothing matches.</p>;
  return found.map(({ group, name, on, doc, knownTo, inData, example }) => (
    <article key={`${name} ${example}`} className="reference-entry">
      <div className="row">
        <h3>{name}</h3>
        <span className="badge">{group}</span>
        <span className="grow" />
        <button
          type="button"
          className="link"
          aria-label={`Try it: ${name}`}
          onClick={async () =>
            (await open(
              newWorkspace({
                schema: `${example}\n`,
                files: Object.entries(EXAMPLE_FILES).flatMap(([file, content]) =>
                  example.includes(file) ? { name: file, content } : [],
                ),
              }),
              'example',
            )) && onClose()
          }
        >
          Try it
        </button>
      </div>
      <p>
        {doc
          .split('`')
          .map((part, i) => (i % 2 === 0 ? part : <code key={`${doc.indexOf(part)} ${i.toString()}`}>{part}</code>))}
      </p>
      <p className="muted">
        On {on}. Known to: {knownTo}.{inData && ` In real data: ${inData.replaceAll('`', '')}`}
      </p>
      <pre className="sample">{example}</pre>
    </article>
  ));
}
