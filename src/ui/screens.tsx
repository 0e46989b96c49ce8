// Screens open on top of each other, in memory: office.js takes the browser's history away.
import { Spinner } from "@fluentui/react-components";
import {
  createContext,
  Suspense,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from "react";
import { isSame } from "../core/records/merge";
import { BackButton } from "./back-button";
import { Stack } from "./layout";

export interface Screens {
  open: (screen: ReactElement) => void;
  /** Takes the place of the current one, as a saved record's page takes that of its form. */
  replace: (screen: ReactElement) => void;
  back: () => void;
  /** Closes them all. */
  home: () => void;
}

const ScreensContext = createContext<Screens | undefined>(undefined);

export function useScreens(): Screens {
  const screens = useContext(ScreensContext);
  if (!screens) throw new Error("The pane was rendered without a screen stack.");
  return screens;
}

interface Opened {
  key: number;
  screen: ReactElement;
}

const CoveredContext = createContext(false);

/** Whether another screen lies on top of this one. */
export const useIsCovered = (): boolean => useContext(CoveredContext);

let lastKey = 0;

const isSameScreen = (a: ReactElement, b: ReactElement): boolean =>
  a.type === b.type && isSame(a.props, b.props);

interface Props {
  children: ReactNode;
  /** Stands above an opened screen. `children` place it themselves. */
  banner: ReactNode;
  footer: ReactNode;
  /** Called before each move, so that an old notice does not follow the user around. Must keep its identity. */
  onMove: () => void;
}

/** Shows `children`, or the screen that was opened last. Those below keep what the user has entered. */
export function ScreenStack({ children, banner, footer, onMove }: Props): ReactElement {
  const [stack, setStack] = useState<Opened[]>([]);
  const screens = useMemo((): Screens => {
    const move = (keep: (all: Opened[]) => Opened[], screen?: ReactElement): void => {
      onMove();
      setStack((all) => [...keep(all), ...(screen ? [{ key: ++lastKey, screen }] : [])]);
    };
    return {
      // A second click on what opened a screen does not pile up another.
      open: (screen) =>
        move(
          (all) => all.filter((other, at) => at < all.length - 1 || !isSameScreen(other.screen, screen)),
          screen,
        ),
      replace: (screen) => move((all) => all.slice(0, -1), screen),
      back: () => move((all) => all.slice(0, -1)),
      home: () => move(() => []),
    };
  }, [onMove]);
  return (
    <ScreensContext value={screens}>
      <Layer isTop={stack.length === 0}>{children}</Layer>
      {stack.map(({ key, screen }, index) => (
        <Layer key={key} isTop={index === stack.length - 1} takesFocus>
          <BackButton onBack={screens.back} />
          {banner}
          <Suspense fallback={<Spinner size="small" delay={300} aria-label="Wird geladen" />}>
            {screen}
          </Suspense>
        </Layer>
      ))}
      {footer}
    </ScreensContext>
  );
}

/** The keyboard moves to a layer when it comes to the top, since the control that had the focus is hidden by then. */
function Layer(props: { isTop: boolean; takesFocus?: boolean; children: ReactNode }): ReactElement {
  const { isTop, takesFocus = false, children } = props;
  const layer = useRef<HTMLDivElement>(null);
  const wasCovered = useRef(takesFocus);
  useEffect(() => {
    if (isTop && wasCovered.current) {
      scrollTo(0, 0);
      if (document.hasFocus() && !layer.current?.contains(document.activeElement)) layer.current?.focus();
    }
    wasCovered.current = !isTop;
  }, [isTop]);
  return (
    <div ref={layer} data-layer hidden={!isTop} tabIndex={-1} style={{ outline: "none" }}>
      <CoveredContext value={!isTop}>
        <Stack>{children}</Stack>
      </CoveredContext>
    </div>
  );
}
