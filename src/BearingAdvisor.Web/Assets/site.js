// Every page works without this script. It opens reasons in place, suggests designations, fits a form to what is
// filled in, keeps its preview and sketch up to date, and follows a list's progress.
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

// A chosen file goes only with the form itself.
function valuesOf(form) {
  const texts = [...new FormData(form)].filter(([, value]) => typeof value === 'string');
  return new URLSearchParams(texts);
}

// Only the last of several quick changes is worth a request.
function afterTyping(work) {
  let timer;
  return (...details) => {
    clearTimeout(timer);
    timer = setTimeout(work, TYPING_PAUSE_MS, ...details);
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

// The server's rendering of a part of the page for the form as it stands, or null if there is none to be had.
async function renderPart(form, part) {
  try {
    const reply = await fetch(`${form.getAttribute('action')}/${part}`, { method: 'POST', body: valuesOf(form) });
    return reply.ok ? new DOMParser().parseFromString(await reply.text(), 'text/html').body : null;
  } catch {
    return null;
  }
}

// Keeps one part in step with the form. A reply to values that have since changed is dropped, and the part is asked
// for again. As only one request is under way at a time, no reply can overtake another.
function follower(form, part, show) {
  let isAsking = false;
  return async () => {
    if (isAsking) {
      return;
    }

    isAsking = true;
    let asked, rendered;
    do {
      asked = valuesOf(form).toString();
      rendered = await renderPart(form, part);
    } while (asked !== valuesOf(form).toString());
    isAsking = false;
    show(rendered);
  };
}

function showSketch(rendered) {
  if (rendered) {
    document.querySelector('#sketch').replaceChildren(...rendered.children);
  }
}

function showPreview(rendered) {
  const preview = document.querySelector('#preview');
  const hadFocus = preview.contains(document.activeElement);
  preview.replaceChildren(...(rendered?.children ?? [lostPreview()]));
  preview.removeAttribute('aria-busy');
  if (hadFocus) {
    preview.focus({ preventScroll: true });
  }

  const announcement = document.querySelector('#announcement');
  const words = `Preview, not recorded: ${preview.querySelector('[data-announce]').innerText}`;
  if (announcement.textContent !== words) {
    announcement.textContent = words;
  }
}

function lostPreview() {
  const problem = document.createElement('p');
  problem.className = 'problem';
  problem.dataset.announce = '';
  problem.textContent = 'The server gave no preview. See that it is running, and reload the page.';
  return problem;
}

// Which controls there are, in which order, and what the form proposes by itself.
function shapeOf(controls) {
  const names = [...controls.querySelectorAll('[name]:not(button)')].map(control => control.name);
  const loadings = [...controls.querySelectorAll('#loading option')].map(option => option.value + option.selected);
  return [...names, ...loadings, controls.querySelector('[name="loading.proposed"]')?.value].join();
}

function showControls(rendered) {
  const controls = document.querySelector('#controls');
  if (!rendered || shapeOf(rendered) === shapeOf(controls)) {
    return;
  }

  const focused = controls.contains(document.activeElement) ? document.activeElement : null;
  const openFolds = [...controls.querySelectorAll('details[open]')].map(fold => fold.id);
  controls.replaceChildren(...rendered.children);
  for (const fold of controls.querySelectorAll('details')) {
    fold.open ||= openFolds.includes(fold.id);
  }

  // A parsed reply holds what is meant for browsers with no script as live elements.
  controls.querySelector('noscript')?.remove();
  if (focused) {
    restoreFocus(controls, focused);
  }
}

function restoreFocus(controls, old) {
  const isSame = control =>
    old.id ? control.id === old.id : control.name === old.name && control.value === old.value;
  const successor = [...controls.querySelectorAll(old.localName)].find(isSame);
  successor?.focus();
  if (successor && typeof old.selectionStart === 'number') {
    successor.setSelectionRange(old.selectionStart, old.selectionEnd);
  }
}

function followChanges(form) {
  const preview = document.querySelector('#preview');
  const updatePreview = afterTyping(follower(form, 'preview', showPreview));
  const outdatePreview = () => {
    preview.setAttribute('aria-busy', 'true');
    updatePreview();
  };

  form.addEventListener('input', outdatePreview);
  if (document.querySelector('#controls')) {
    form.addEventListener('change', follower(form, 'controls', showControls));
  }

  if (document.querySelector('#sketch')) {
    form.addEventListener('input', afterTyping(follower(form, 'sketch', showSketch)));
  }

  form.addEventListener('submit', event => {
    if (event.submitter?.name === 'hold') {
      event.preventDefault();
      form.elements.held.value = event.submitter.value;
      outdatePreview();
    }
  });

  // Going back may restore the controls' values beside a preview that was made for others.
  addEventListener('pageshow', () => {
    if (performance.getEntriesByType('navigation')[0]?.type !== 'navigate') {
      form.dispatchEvent(new Event('input'));
      form.dispatchEvent(new Event('change'));
    }
  });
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

// A form's controls come and go, so the document listens for them.
const suggestAfterTyping = afterTyping(suggestBearings);
document.addEventListener('input', event => {
  if (event.target.matches('input[data-bearings]')) {
    suggestAfterTyping(event.target);
  }
});

document.querySelectorAll('form[data-preview]').forEach(followChanges);

refreshWhileRunning(FIRST_REFRESH_MS);
