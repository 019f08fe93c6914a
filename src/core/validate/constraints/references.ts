import { references } from '../../annotations/tables/references.ts';
import { quote } from '../../base/text/wording.ts';
import { type Constraint, checkedValue, leaveOut, type Subject } from './constraint.ts';

export function referencesConstraint(subject: Subject): Constraint | undefined {
  const { node, parentKeys } = subject;
  const reference = node.environment.database?.referenceAt(checkedValue(references, subject));
  if (!reference) return undefined;
  const keys = parentKeys.of(reference, node.type);
  if (!keys)
    return leaveOut(
      subject,
      `is not checked, since the rows of ${quote(reference.table.name)} are in none of the files`,
    );
  const missing = `is no ${quote(reference.path.join('.'))} of ${quote(reference.table.name)}`;
  return { isDeep: true, test: (value, end) => (keys.has(value, end) ? undefined : missing) };
}
