import { plural, withCommas } from '../../core/base/text/wording.ts';
import type { Fault } from '../../core/validate/fault.ts';
import type { Summary } from '../../core/validate/summary.ts';
import { printable } from '../report.ts';

/** Gives the text of a report, a part at a time. */
export interface Printer {
  faults(faults: readonly Fault[]): string;
  end(summary: Summary): string;
}

/** The first faults, and then a count for each field. */
export function textPrinter(mostShown: number, hasSeveralFiles: boolean): Printer {
  let shown = 0;
  const lines = (texts: readonly string[]): string => texts.map((text) => `${printable(text)}\n`).join('');
  return {
    faults(faults) {
      const next = faults.slice(0, mostShown - shown);
      shown += next.length;
      return lines(next.map(lineOf));
    },
    end(summary) {
      const { recordCount, faultCount, faultyRecordCount } = summary;
      if (faultCount === 0) return `${plural(recordCount, 'record')}, no fault.\n`;
      const counts = summary.byField();
      const width = withCommas(counts[0].count).length;
      const more = faultCount - shown;
      return lines([
        ...(more > 0 && shown > 0 ? [`… and ${withCommas(more)} more. --json prints them all.`] : []),
        ...(shown > 0 ? [''] : []),
        ...counts.map(
          ({ file, field, rule, count }) =>
            `  ${withCommas(count).padStart(width)}  ${hasSeveralFiles ? `${file}: ` : ''}${field || '(whole)'} (${rule})`,
        ),
        '',
        faultyRecordCount > 0
          ? `${plural(faultCount, 'fault')} in ${withCommas(faultyRecordCount)} of ${plural(recordCount, 'record')}.`
          : `${plural(faultCount, 'fault')}, and none in the ${plural(recordCount, 'record')} that could be read.`,
      ]);
    },
  };
}

function lineOf({ file, line, record, path, rule, message }: Fault): string {
  const where = line !== undefined ? `:${line}` : record !== undefined ? `: record ${withCommas(record)}` : '';
  return `${file}${where}: ${path && `${path}: `}${message} (${rule})`;
}

/** One JSON document, with a fault on each line. The counts come last, so that nothing has to be held. */
export function jsonPrinter(): Printer {
  let separator = '{"faults":[\n';
  function asJson({ value, ...others }: Fault): string {
    const text = separator + JSON.stringify(others).slice(0, -1) + (value === undefined ? '}' : `,"value":${value}}`);
    separator = ',\n';
    return text;
  }
  return {
    faults: (faults) => faults.map(asJson).join(''),
    end(summary) {
      const { recordCount, faultyRecordCount, faultCount } = summary;
      const counts = JSON.stringify({ recordCount, faultyRecordCount, faultCount, fields: summary.byField() });
      return `${faultCount > 0 ? '' : '{"faults":['}\n],${counts.slice(1)}\n`;
    },
  };
}
