const RETRY_MS = 1500;
/** What a proxy answers for a server that is down. */
const GATEWAY_FAILURES = [502, 503, 504];

export const connection = $state({ lost: false });

/**
 * Makes the router wait for a stopped server. Left alone, it gives a failed load to the browser,
 * which replaces the screen by its own error page.
 */
export function waitForLostServer(): void {
  const plainFetch = window.fetch;
  window.fetch = async (input, init) => {
    if (!String(input).includes('/__data.json')) return plainFetch(input, init);
    for (;;) {
      const response = await plainFetch(input, init).catch(() => undefined);
      connection.lost = !response || GATEWAY_FAILURES.includes(response.status);
      if (response && !connection.lost) return response;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  };
}
