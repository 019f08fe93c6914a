import { Copy, Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { EXPORT_TARGET_NAMES, EXPORT_TARGETS, type Exported } from '../../core/convert/export.ts';
import { DEFAULT_SCHEMA_NAME, type Project } from '../../core/project/settings.ts';
import { useReply } from '../preview/useReply.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { copyText } from '../ui/notices.ts';
import { Select } from '../ui/Select.tsx';
import { saveBlob } from './save.ts';

const MOST_WARNINGS = 10;

interface Props {
  readonly project: Project;
  /** Of the file to save. */
  readonly stem: string;
  readonly usualTarget: string;
}

/** What `arg export` prints. Nothing is made until it is unfolded. */
export function Definitions(props: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>The schema as SQL or another language</summary>
      {isOpen && <DefinitionsForm {...props} />}
    </details>
  );
}

function DefinitionsForm({ project, stem, usualTarget }: Props): ReactNode {
  const [chosen, setTarget] = useState<string>();
  const [ifNotExists, setIfNotExists] = useState(false);
  const [sortKey, setSortKey] = useState('');
  const to = chosen ?? usualTarget;
  const target = EXPORT_TARGETS[to];
  const sortKeys = target.options?.includes('sortKeys') ? sortKey.match(/[^\s,]+/g) : null;
  const options = {
    ifNotExists: (target.options?.includes('ifNotExists') && ifNotExists) || undefined,
    sortKeys: sortKeys ?? undefined,
  };
  const key = JSON.stringify([project.type, to, options]);
  const reply = useReply(key, key, (preview) => preview.tools.exportSchema(project, to, options));
  const { text, warnings = [], fault }: Partial<Exported & { fault: string }> = reply?.answer ?? {};
  const dialect = target.ending === '.sql' ? `.${to}` : '';
  const isReady = text !== undefined && reply?.question === key;

  return (
    <>
      <div className="row language">
        <Select<string>
          label="Language"
          value={to}
          choices={EXPORT_TARGET_NAMES.map((name) => [name, EXPORT_TARGETS[name].title])}
          onChange={setTarget}
        />
        <IconButton
          icon={Copy}
          label="Copy definitions"
          disabled={!isReady}
          onClick={() => copyText(text ?? '', 'Definitions')}
        />
        <IconButton
          icon={Download}
          label="Save definitions"
          disabled={!isReady}
          onClick={() => saveBlob(new Blob([text ?? '']), `${stem}${dialect}${target.ending}`)}
        />
      </div>
      {target.options?.includes('sortKeys') && (
        <label className="field">
          Sort key
          <input
            placeholder="column, table.column"
            spellCheck={false}
            value={sortKey}
            onChange={(event) => setSortKey(event.target.value)}
          />
        </label>
      )}
      {target.options?.includes('ifNotExists') && (
        <label className="row">
          <input type="checkbox" checked={ifNotExists} onChange={(event) => setIfNotExists(event.target.checked)} />
          Leave a table that exists as it is
        </label>
      )}
      {fault === undefined ? (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
        <pre className="sample definitions" tabIndex={0}>
          {text}
        </pre>
      ) : (
        <p className="error" role="alert">
          {fault}
        </p>
      )}
      {warnings.slice(0, MOST_WARNINGS).map(({ file, start, line, message }) => (
        <p className="warning" key={`${file}:${start}:${message}`}>
          {file === (project.schemaName ?? DEFAULT_SCHEMA_NAME) ? 'Line' : `${file}, line`} {line}: {message}
        </p>
      ))}
      {warnings.length > MOST_WARNINGS && (
        <p className="warning">And {warnings.length - MOST_WARNINGS} more, which “arg export” lists.</p>
      )}
    </>
  );
}
