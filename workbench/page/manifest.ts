export interface RibbonButton {
  id: string;
  label: string;
  tip: string;
  icon: string;
  /** Unset for a button that shows the pane. */
  functionName: string | undefined;
}

export interface Manifest {
  name: string;
  paneUrl: string;
  functionsUrl: string;
  shortcutsUrl: string;
  buttons: RibbonButton[];
}

/** The manifest names the place where the add-in is published. Here, its files are under /addin. */
const local = (url: string): string => `/addin${new URL(url).pathname}`;

export function readManifest(xml: string): Manifest {
  const manifest = new DOMParser().parseFromString(xml, "application/xml");
  const value = (parent: ParentNode, selector: string, name = "DefaultValue"): string => {
    const found = parent.querySelector(selector)?.getAttribute(name);
    if (!found) throw new Error(`Im Manifest fehlt ${selector}.`);
    return found;
  };
  const resource = (parent: ParentNode, selector: string, list: string): string =>
    value(manifest, `${list} > [id="${value(parent, selector, "resid")}"]`);
  return {
    name: value(manifest, "DisplayName"),
    paneUrl: local(value(manifest, "DefaultSettings > SourceLocation")),
    functionsUrl: local(resource(manifest, "FunctionFile", "Urls")),
    shortcutsUrl: local(value(manifest, "ExtendedOverrides", "Url")),
    buttons: [...manifest.querySelectorAll('Control[*|type="Button"]')].map((control) => ({
      id: control.id,
      label: resource(control, "Label", "ShortStrings"),
      tip: resource(control, "Supertip > Description", "LongStrings"),
      icon: local(resource(control, 'Icon > [size="32"]', "Images")),
      functionName: control.querySelector("FunctionName")?.textContent.trim(),
    })),
  };
}
