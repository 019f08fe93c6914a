import { Copy, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { withCommas } from '../../core/base/text/wording.ts';
import type { Shown } from '../../worker/preview.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { copyText } from '../ui/notices.ts';
import { RowFaults } from './checking/RowFaults.tsx';
import { JsonText } from './JsonText.tsx';
import { usePreview } from './store.ts';
import { useReply } from './useReply.ts';

export function RecordDetail({ shown, row }: { readonly shown: Shown; readonly row: number }): ReactNode {
  const reply = useReply(`${shown.id} ${row}`, row, async (preview) => {
    const page = await preview.json(shown.id, { start: row, count: 1 }, { isAvro: false, isPretty: true });
    return page && { text: page.items[0], faults: shown.file?.check && (await preview.faultsOf(shown.id, row)) };
  });
  const { text = '', faults = [] } = reply?.answer ?? {};
  const isWhole = faults.every(({ unread }) => unread === undefined);
  const line = faults[0]?.line;
  return (
    <div className="record-detail">
      <div className="bar">
        <h2>Row {withCommas(reply?.question ?? row)}</h2>
        <span className="muted">
          {line ? `From line ${withCommas(line)} of the file` : 'Ctrl+C or a double click copies a cell'}
        </span>
        <div className="actions">
          {isWhole && <IconButton icon={Copy} label="Copy record" onClick={() => copyText(text, 'Record')} />}
          <IconButton icon={X} label="Close record" onClick={() => usePreview.setState({ selectedRow: undefined })} />
        </div>
      </div>
      {faults.length > 0 && <RowFaults faults={faults} />}
      {isWhole && <JsonText text={text} label="Selected record" />}
    </div>
  );
}
