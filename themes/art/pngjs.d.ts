declare module 'pngjs' {
  export class PNG {
    static sync: { write(png: PNG, options: { filterType: number; deflateStrategy: number }): Uint8Array };
    constructor(size: { width: number; height: number });
    width: number;
    height: number;
    data: Uint8Array;
  }
}
