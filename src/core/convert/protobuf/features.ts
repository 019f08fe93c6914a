import type { FieldDeclaration, ProtoFile } from './syntax.ts';

export interface FieldEncoding {
  /** With `implicit`, a reader cannot tell a field that is left out from one that is zero. */
  readonly presence: 'implicit' | 'explicit' | 'required';
  readonly isPacked: boolean;
  readonly isGroup: boolean;
}

/** What proto2 and proto3 say with labels, and editions with features. */
export function encodingOf({ label, options, isGroup }: FieldDeclaration, file: ProtoFile): FieldEncoding {
  if (/^\d/.test(file.syntax)) {
    const feature = (name: string): string | undefined =>
      [options, file.options]
        .map(
          (from) =>
            from.get(`features.${name}`)?.text ??
            new RegExp(`${name}\\s*:\\s*(\\w+)`).exec(from.get('features')?.text ?? '')?.[1],
        )
        .find(Boolean);
    const presence = feature('field_presence');
    return {
      presence: presence === 'LEGACY_REQUIRED' ? 'required' : presence === 'IMPLICIT' ? 'implicit' : 'explicit',
      isPacked: feature('repeated_field_encoding') !== 'EXPANDED',
      isGroup: feature('message_encoding') === 'DELIMITED',
    };
  }
  const packed = options.get('packed')?.text;
  return {
    // A pasted piece of proto3 has no `syntax`, and no labels either.
    presence: label?.text === 'required' ? 'required' : label ? 'explicit' : 'implicit',
    isPacked: packed === undefined ? file.syntax === 'proto3' : packed === 'true',
    isGroup,
  };
}
