// DIN 5008 form B on A4, in millimetres from the top left corner of the page.
module.exports = {
  PAGE: { width: 210, height: 297 },
  MARGINS: { top: 32, right: 20, bottom: 28, header: 12.5, footer: 10 },
  LETTERHEAD_BOTTOM: 45,
  ADDRESS: { top: 62.7, right: 105, bottom: 90 },
  INFORMATION: { left: 125, top: 50 },
  MARKS: [
    { name: "Falzmarke oben", top: 105, length: 4 },
    { name: "Lochmarke", top: 148.5, length: 6 },
    { name: "Falzmarke unten", top: 210, length: 4 },
  ],
};
