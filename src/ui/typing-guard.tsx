import { useRef, type KeyboardEvent, type ReactElement, type ReactNode } from "react";

interface Props {
  onTyping?: (text: string) => void;
  children: ReactNode;
}

const ENDS_TYPING = ["Tab", "ArrowDown", "ArrowUp", "Escape"];

/**
 * A typist does not look up when a question takes the focus. From her first letter on, the keys are passed on,
 * so that her sentence is not lost and her next space or Enter does not answer.
 */
export function TypingGuard({ onTyping, children }: Props): ReactElement {
  const isTyping = useRef(false);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    if (!onTyping || (target as HTMLInputElement).type === "text") return;
    // AltGr arrives as Ctrl and Alt.
    const isCharacter = [...key].length === 1 && !metaKey && (!ctrlKey || altKey);
    if (ENDS_TYPING.includes(key)) isTyping.current = false;
    else if (isCharacter && key !== " ") isTyping.current = true;
    if (!isTyping.current || !(isCharacter || key === "Enter")) return;
    event.preventDefault();
    event.stopPropagation();
    onTyping(isCharacter ? key : "\n");
  }

  return (
    <div onKeyDownCapture={onKeyDown} onPointerDown={() => (isTyping.current = false)}>
      {children}
    </div>
  );
}
