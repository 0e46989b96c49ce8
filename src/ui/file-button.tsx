import { Button } from "@fluentui/react-components";
import { ArrowUploadRegular } from "@fluentui/react-icons/svg/arrow-upload";
import { useRef, type ReactElement } from "react";
import { useGuarded } from "./host";

interface Props {
  accept: string;
  /** The user is told if this fails. */
  onFile: (name: string, bytes: Uint8Array) => unknown;
  children: string;
}

export function FileButton({ accept, onFile, children }: Props): ReactElement {
  const act = useGuarded();
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={<ArrowUploadRegular />} onClick={() => picker.current?.click()}>
        {children}
      </Button>
      <input
        ref={picker}
        type="file"
        accept={accept}
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) act(async () => onFile(file.name, new Uint8Array(await file.arrayBuffer())));
          // The same file may be chosen again once it is mended.
          target.value = "";
        }}
      />
    </>
  );
}
