// Takes a file from the picker, or dropped anywhere on the page.

import { byId } from './dom.js';
import { showError } from './readout.js';

const MOST_FIELDS_NAMED = 6;

/**
 * The footer's line on a user's file.
 * @param {string[]} unused the fields in it that the demo does not show
 */
export function creditOf(unused) {
  const names = unused.slice(0, MOST_FIELDS_NAMED).map((name) => name.slice(0, 30));
  if (unused.length > names.length) names.push(`${unused.length - names.length} more`);
  const fields = names.length > 0 ? `. Not shown: ${names.join(', ')}` : '';
  return `Your file, read in this page only${fields}`;
}

/** @param {(file: File) => void} onFile */
export function watchFiles(onFile) {
  const [picker, hint] = [byId('file', HTMLInputElement), byId('drop')];
  byId('open').onclick = () => picker.click();
  picker.onchange = () => {
    if (picker.files?.[0]) onFile(picker.files[0]);
    // So that picking the same file again, once it is mended, is a change too.
    picker.value = '';
  };
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    hint.hidden = false;
  });
  hint.ondragleave = () => {
    hint.hidden = true;
  };
  addEventListener('drop', (event) => {
    event.preventDefault();
    hint.hidden = true;
    const files = event.dataTransfer?.files ?? [];
    if (files.length === 1) onFile(files[0]);
    if (files.length > 1) showError(`Cannot open ${files.length} files at once; drop one of them`);
  });
}
