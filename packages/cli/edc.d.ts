// For code that imports .edc files through elementary-dom/rollup:
//
//     /// <reference types="elementary-dom/edc" />

declare module '*.edc' {
  const theme: import('elementary-dom/edje').EdjeFile;
  export default theme;
}
