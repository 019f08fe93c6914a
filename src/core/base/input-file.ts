/** Gives fewer bytes than `length` only at the end of the file. */
export type ReadNow = (offset: number, length: number) => Uint8Array;

export interface InputFile {
  readonly name: string;
  readonly read: ReadNow;
  /** No read may start before the one before it. */
  readonly isPipe?: boolean;
}
