import './index.ts';

export default {
  tag: 'elm-popup',
  html: (attributes, text) =>
    `<elm-popup heading="Heading" ${attributes}>${text}<button slot="actions">OK</button></elm-popup>`,
  popup: { role: 'dialog', trigger: 'commandfor="popup" command="show-modal"', takesFocus: true },
};
