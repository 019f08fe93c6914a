import type { ReactNode } from 'react';
import { withCommas } from '../../../core/base/text/wording.ts';
import type { CheckReport } from '../../../worker/records.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { withOpening } from '../../workspace/load-opening.ts';
import { checkedFile } from '../store.ts';

interface Props {
  readonly name: string;
  readonly report: CheckReport;
  onClose(): void;
}

export function CheckDialog({ name, report: { fields, fileFaults, notes }, onClose }: Props): ReactNode {
  function makeSchema(): void {
    const file = checkedFile();
    onClose();
    if (file) withOpening(({ openFiles }) => openFiles([file], {}));
  }
  return (
    <Dialog title={`Check of ${name}`} onClose={onClose}>
      <div className="check-details">
        {fileFaults.map((text) => (
          <p key={text} className="error">
            {text}
          </p>
        ))}
        {fields.length === 0 && fileFaults.length === 0 && (
          <p>Every record keeps to the schema's types and constraints.</p>
        )}
        {fields.length > 0 && (
          <table>
            <thead>
              <tr>
                <th>Field</th>
                <th>Rule</th>
                <th>Faults</th>
              </tr>
            </thead>
            <tbody>
              {fields.map(({ field, rule, count }) => (
                <tr key={`${field} ${rule}`}>
                  <td>{field ? <code>{field}</code> : 'The whole record'}</td>
                  <td>{rule}</td>
                  <td>{withCommas(count)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
        {notes.map((text) => (
          <p key={text} className="muted">
            {text}
          </p>
        ))}
        <p>
          <button type="button" onClick={makeSchema}>
            Make a schema from this file instead
          </button>
        </p>
      </div>
    </Dialog>
  );
}
