// Takes a file from the picker, or dropped anywhere on the page.

import { byId } from './dom.js';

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
    if (event.dataTransfer?.files[0]) onFile(event.dataTransfer.files[0]);
  });
}
