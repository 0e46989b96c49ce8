import { useEffect, useRef, type ReactElement } from "react";
import type { DialogRequest } from "../host";
import { DIALOG_FRAME } from "./connect";
import { state, update } from "./state";

export function Dialog({ request, name }: { request: DialogRequest; name: string }): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    dialog.current?.showModal();
    return () => state.active?.document?.focus();
  }, []);
  const onClose = (): void => {
    update({ dialog: undefined });
    request.onClosedByUser();
  };
  return (
    <dialog
      ref={dialog}
      aria-label={name}
      style={{ width: `${request.width}vw`, height: `${request.height}vh` }}
      onClose={onClose}
    >
      <div className="caption">
        <h2>{name}</h2>
        <button aria-label="Dialog schließen" onClick={() => dialog.current?.close()}>
          ×
        </button>
      </div>
      <iframe name={DIALOG_FRAME} title={name} src={request.url} />
    </dialog>
  );
}
