/**
 * Wraps an action so that it runs at most once in a period: at once if it can, and otherwise when the period is over, so
 * that the last request is never lost.
 *
 * @param {number} period in ms
 * @param {() => void} action
 */
export function paced(period, action) {
  let cooling = false;
  let wanted = false;
  const request = () => {
    wanted = cooling;
    if (!cooling) {
      cooling = true;
      setTimeout(() => {
        cooling = false;
        if (wanted) {
          request();
        }
      }, period);
      action();
    }
  };
  return request;
}
