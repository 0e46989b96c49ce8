// Leaves room for folders within SharePoint's 400 characters a path.
const LONGEST_STEM = 120;

/** A name that Windows and SharePoint both accept. */
export function cleanFileName(name: string): string {
  const plain = name
    .normalize("NFC")
    .replace(/["*:<>?/\\|#%\p{Cc}]/gu, "_")
    .replace(/_vti_/gi, "_vti-")
    .replace(/^[\s~.]+|[\s.]+$/g, "");
  const [, stem = "", extension = ""] = /^(.*?)(\.\w{1,10})?$/.exec(plain) ?? [];
  const short = [...stem].slice(0, LONGEST_STEM).join("") || "Unbenannt";
  const isReserved = /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(short) || plain.toLowerCase() === "desktop.ini";
  return (isReserved ? `_${short}` : short) + extension;
}
