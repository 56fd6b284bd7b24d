// Runs before the page does, so that no test depends on how fast the machine is. Whatever the page
// would do after a second or more, such as closing a message or giving up on its server, never
// happens by itself. A test runs the repeated timers with `letTimePass`.
{
  const startTimer = window.setTimeout.bind(window);
  const repeated = [];
  window.setTimeout = (action, ms, ...rest) => (ms >= 1000 ? 0 : startTimer(action, ms, ...rest));
  window.setInterval = (action, ms) => repeated.push({ action, ms });
  AbortSignal.timeout = () => new AbortController().signal;
  window.letTimePass = async (ms) => {
    for (const timer of repeated) if (timer.ms <= ms) await timer.action();
  };
}
