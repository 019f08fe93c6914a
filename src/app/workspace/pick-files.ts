/** Shows the browser's file chooser. */
export function pickFiles(take: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => input.files?.length && take([...input.files]));
  input.click();
}
