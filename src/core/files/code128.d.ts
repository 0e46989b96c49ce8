// JsBarcode's entry point brings every other kind of barcode along, and this file has no types.
declare module "jsbarcode/bin/barcodes/CODE128" {
  export class CODE128 {
    constructor(text: string, options: object);
    encode(): { data: string };
  }
}
