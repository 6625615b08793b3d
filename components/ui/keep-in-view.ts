/** A ref for the chosen tab of a strip that scrolls sideways. The strip must be positioned. */
export function keepInView(tab: HTMLElement | null): void {
  const strip = tab?.parentElement;
  if (!tab || !strip) return;
  const overhang = tab.offsetLeft + tab.offsetWidth - strip.clientWidth;
  strip.scrollLeft = Math.min(Math.max(strip.scrollLeft, overhang), tab.offsetLeft);
}
