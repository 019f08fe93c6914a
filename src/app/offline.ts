/** Has the browser keep the site, so that later visits need no network. It is a bonus: a refusal changes nothing. */
export function keepForOffline(): void {
  if (import.meta.env.PROD) navigator.serviceWorker?.register('./service-worker.js').catch(() => {});
}
