import { type RefObject, useEffect, useRef, useState } from 'react';

const ROW_HEIGHT = 26;
/** Browsers cap an element's height. Past this the scrollbar is scaled, and the wheel is handled here. */
const LONGEST_SCROLL = 8_000_000;

export interface Viewport {
  readonly firstRow: number;
  /** Rows that fit whole. */
  readonly pageRows: number;
  readonly left: number;
  readonly width: number;
  readonly height: number;
  /** How tall the content must be to give the scrollbar its travel. */
  readonly contentHeight: number;
  scrollToRow(row: number): void;
}

/** Maps a scrolling element to a window on any number of rows. */
export function useViewport(scroller: RefObject<HTMLElement | null>, rowCount: number, headerHeight: number): Viewport {
  const [box, setBox] = useState({ left: 0, width: 1000, height: 800 });
  const [top, setTop] = useState(0);
  // The row is the truth, since a scaled scrollbar cannot tell neighbours apart. `pixels` is where we last put it.
  const position = useRef({ row: 0, pixels: 0 }).current;
  const pageRows = Math.max(1, Math.floor((box.height - headerHeight) / ROW_HEIGHT));
  const lastTop = Math.max(0, rowCount - pageRows);
  const travel = Math.min(lastTop * ROW_HEIGHT, LONGEST_SCROLL);

  function scrollToRow(row: number): void {
    const element = scroller.current;
    if (!element) return;
    position.row = Math.max(0, Math.min(row, lastTop));
    element.scrollTop = lastTop && (position.row / lastTop) * travel;
    position.pixels = element.scrollTop;
    setTop(Math.round(position.row));
  }

  // biome-ignore lint/correctness/useExhaustiveDependencies: all else that it uses follows from these.
  useEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const measure = (): void => {
      const { scrollLeft: left, clientWidth: width, clientHeight: height } = element;
      if (height > 0)
        setBox((box) =>
          box.left === left && box.width === width && box.height === height ? box : { left, width, height },
        );
    };
    const follow = (): void => {
      measure();
      if (element.scrollTop === position.pixels) return;
      position.pixels = element.scrollTop;
      position.row = position.pixels >= travel - 1 ? lastTop : (position.pixels / travel) * lastTop;
      setTop(Math.round(position.row));
    };
    const wheel = (event: WheelEvent): void => {
      if (event.ctrlKey || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
      event.preventDefault();
      scrollToRow(position.row + event.deltaY / (event.deltaMode === event.DOM_DELTA_PIXEL ? ROW_HEIGHT : 1));
    };
    const stop = new AbortController();
    const resizes = new ResizeObserver(measure);
    resizes.observe(element);
    element.addEventListener('scroll', follow, { signal: stop.signal });
    if (travel === LONGEST_SCROLL) element.addEventListener('wheel', wheel, { passive: false, signal: stop.signal });
    scrollToRow(position.row);
    return () => {
      stop.abort();
      resizes.disconnect();
    };
  }, [lastTop, travel]);

  return { ...box, firstRow: Math.min(top, lastTop), pageRows, contentHeight: travel + box.height, scrollToRow };
}
