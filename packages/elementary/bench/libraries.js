// What is compared: how each library is imported, and its markup for a button, a check and a slider.

export const OURS = 'Elementary DOM';
export const PLAIN = 'plain HTML';

export const PEER_PACKAGES = [
  '@material/web@2.5.0',
  '@awesome.me/webawesome@3.16.0',
  ...['button', 'checkbox', 'slider', 'theme'].map((name) => `@spectrum-web-components/${name}@1.12.2`),
];

/** In markup, `$` stands for the label. A slider's is always shown, beside it where the library has no place for one. */
export const LIBRARIES = {
  [PLAIN]: {
    imports: [],
    button: '<button>$</button>',
    check: '<label><input type="checkbox" data-widget>$</label>',
    slider: '<label>$<input type="range" value="30" data-widget></label>',
  },
  'Material Web': {
    imports: ['button/filled-button', 'checkbox/checkbox', 'slider/slider'].map((path) => `@material/web/${path}.js`),
    button: '<md-filled-button>$</md-filled-button>',
    check: '<label><md-checkbox data-widget></md-checkbox>$</label>',
    slider: '<label>$<md-slider value="30" data-widget></md-slider></label>',
  },
  'Web Awesome': {
    imports: [
      'styles/themes/default.css',
      ...['button', 'checkbox', 'slider'].map((name) => `components/${name}/${name}.js`),
    ].map((path) => `@awesome.me/webawesome/dist/${path}`),
    button: '<wa-button>$</wa-button>',
    check: '<wa-checkbox data-widget>$</wa-checkbox>',
    slider: '<wa-slider label="$" value="30" data-widget></wa-slider>',
  },
  Spectrum: {
    imports: [
      ...['sp-theme', 'theme-light', 'scale-medium'].map((name) => `theme/${name}`),
      ...['button', 'checkbox', 'slider'].map((name) => `${name}/sp-${name}`),
    ].map((path) => `@spectrum-web-components/${path}.js`),
    around: '<sp-theme system="spectrum" color="light" scale="medium">$</sp-theme>',
    button: '<sp-button>$</sp-button>',
    check: '<sp-checkbox data-widget>$</sp-checkbox>',
    slider: '<sp-slider label="$" value="30" data-widget></sp-slider>',
  },
  [OURS]: {
    imports: ['button', 'check', 'slider'].map((name) => `elementary-dom/${name}`),
    button: '<elm-button>$</elm-button>',
    check: '<elm-check data-widget>$</elm-check>',
    slider: '<elm-slider value="30" data-widget>$</elm-slider>',
  },
};
