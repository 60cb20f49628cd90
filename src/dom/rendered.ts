/** Whether a browser lays the element out. Asking costs no layout, where there is `checkVisibility`. */
export function isRendered(element: Element): boolean {
  const hasBox =
    element.checkVisibility?.({ contentVisibilityAuto: true }) ?? element.getClientRects().length > 0;
  // A simulated DOM may claim a box, but it has no value for a style that nobody set.
  return hasBox && getComputedStyle(element).float !== "";
}
