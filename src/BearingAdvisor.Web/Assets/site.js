// Every page works without this script. It opens reasons in place, suggests designations, redraws the shaft and
// follows a list's progress.
const TYPING_PAUSE_MS = 200;
const FIRST_REFRESH_MS = 300;
const REFRESH_MS = 500;
const MOST_SUGGESTIONS = 40;

const dialog = document.querySelector('dialog');

async function fetchElement(address, selector, options) {
  const reply = await fetch(address, options);
  const page = new DOMParser().parseFromString(await reply.text(), 'text/html');
  return page.querySelector(selector);
}

function valuesOf(form) {
  return new URLSearchParams(new FormData(form));
}

// Only the last of several quick changes is worth a request.
function afterTyping(work) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(work, TYPING_PAUSE_MS);
  };
}

async function showReasoning(event, address) {
  event.preventDefault();
  const reasoning = await fetchElement(address, '#reasoning').catch(() => null);
  if (!reasoning) {
    location.assign(address);
    return;
  }

  dialog.lastElementChild.replaceChildren(...reasoning.children);
  dialog.showModal();
  dialog.scrollTop = 0;
}

async function suggestBearings(input) {
  const text = encodeURIComponent(input.value);
  const reply = await fetch(`/api/v1/catalog/bearings?limit=${MOST_SUGGESTIONS}&text=${text}`);
  const bearings = reply.ok ? await reply.json() : [];

  // A designation that several makers list is offered once.
  const options = new Map();
  for (const bearing of bearings) {
    const description = `${bearing.d_mm}×${bearing.D_mm}×${bearing.B_mm} ${bearing.type}`;
    options.set(bearing.designation, new Option(description, bearing.designation));
  }

  input.list.replaceChildren(...options.values());
}

async function redrawShaft(form) {
  const drawing = await fetchElement('/shaft/sketch', 'svg', { method: 'POST', body: valuesOf(form) });
  if (drawing) {
    document.querySelector('#sketch').replaceChildren(drawing);
  }
}

function refreshWhileRunning(delayMs) {
  if (document.querySelector('[data-refresh]')) {
    setTimeout(refreshProgress, delayMs);
  }
}

async function refreshProgress() {
  const main = await fetchElement(location.href, 'main').catch(() => null);
  if (main) {
    document.querySelector('main').replaceWith(main);
  }

  refreshWhileRunning(REFRESH_MS);
}

document.addEventListener('click', event => {
  const isOnBackdrop = event.target === dialog;
  if (isOnBackdrop) {
    dialog.close();
  }

  const wantsNewTab = event.ctrlKey || event.metaKey;
  if (event.target.matches('a.why') && !wantsNewTab) {
    showReasoning(event, event.target.href);
  }
});

for (const form of document.querySelectorAll('form[data-dialog]')) {
  form.addEventListener('submit', event => showReasoning(event, `${form.action}?${valuesOf(form)}`));
}

for (const input of document.querySelectorAll('input[data-bearings]')) {
  input.addEventListener('input', afterTyping(() => suggestBearings(input)));
}

for (const form of document.querySelectorAll('form[data-sketch]')) {
  form.addEventListener('input', afterTyping(() => redrawShaft(form)));
}

refreshWhileRunning(FIRST_REFRESH_MS);
