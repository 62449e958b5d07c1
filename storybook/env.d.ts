/** Set in main.ts. */
declare const HAS_EFL_THEME: boolean;

declare module '*.edc' {
  const file: import('@elementary-dom/edje').EdjeFile;
  export default file;
}

declare module '*?raw' {
  const text: string;
  export default text;
}

declare module '*.css';
