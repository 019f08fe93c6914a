import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Shown } from '../../worker/preview.ts';
import { copyText } from '../ui/notices.ts';
import { Toggle } from '../ui/Toggle.tsx';
import { JsonText } from './JsonText.tsx';
import { PageNote } from './PageNote.tsx';
import { Pager, useCurrentRow } from './Pager.tsx';
import { useReply } from './useReply.ts';

const PAGE_SIZE = 25;

export function JsonView({ shown }: { readonly shown: Shown }): ReactNode {
  const [isAvro, setAvro] = useState(false);
  const [isPretty, setPretty] = useState(true);
  const start = useCurrentRow(shown.rowCount);
  const count = Math.min(PAGE_SIZE, shown.rowCount - start);
  const page = useReply([shown.id, start, count, isAvro, isPretty].join(), count, (preview) =>
    preview.json(shown.id, { start, count }, { isAvro, isPretty }),
  );
  const items = page?.answer.items ?? [];
  const text = items.join('\n');

  return (
    <div className="view">
      <div className="bar">
        <Toggle off="Plain" on="Avro JSON" isOn={isAvro} onChange={setAvro} />
        <Toggle off="Compact" on="Pretty" isOn={isPretty} onChange={setPretty} />
        <Pager
          size={page && items.length < page.question ? Math.max(1, items.length) : PAGE_SIZE}
          rowCount={shown.rowCount}
        />
        <button type="button" className="quiet" onClick={() => copyText(text, 'JSON')}>
          <Copy aria-hidden /> Copy
        </button>
      </div>
      <JsonText text={text} label="Records as JSON" />
      <PageNote page={page?.answer} />
    </div>
  );
}
