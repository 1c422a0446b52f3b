// Every page works without this. It opens reasons in place, suggests designations, redraws the shaft and follows a list's progress.
const dialog = document.querySelector('dialog');

async function fetched(address, selector, options) {
  const page = new DOMParser().parseFromString(await (await fetch(address, options)).text(), 'text/html');
  return page.querySelector(selector);
}

async function explain(event, address) {
  event.preventDefault();
  const reasoning = await fetched(address, '#reasoning').catch(() => null);
  if (!reasoning) return location.assign(address);
  dialog.lastElementChild.replaceChildren(...reasoning.children);
  dialog.showModal();
  dialog.scrollTop = 0;
}

// Only the last of several quick changes is worth a request.
function settled(work) {
  let timer;
  return () => { clearTimeout(timer); timer = setTimeout(work, 200); };
}

document.addEventListener('click', event => {
  if (event.target === dialog) dialog.close();
  if (event.target.matches('a.why') && !event.ctrlKey && !event.metaKey) explain(event, event.target.href);
});

for (const form of document.querySelectorAll('form[data-dialog]')) {
  form.addEventListener('submit', event => explain(event, `${form.action}?${new URLSearchParams(new FormData(form))}`));
}

for (const input of document.querySelectorAll('input[data-bearings]')) {
  input.addEventListener('input', settled(async () => {
    const reply = await fetch(`/api/v1/catalog/bearings?limit=40&text=${encodeURIComponent(input.value)}`);
    const found = new Map((reply.ok ? await reply.json() : []).map(one => [one.designation, `${one.d_mm}×${one.D_mm}×${one.B_mm} ${one.type}`]));
    input.list.replaceChildren(...[...found].map(([designation, size]) => new Option(size, designation)));
  }));
}

for (const form of document.querySelectorAll('form[data-sketch]')) {
  form.addEventListener('input', settled(async () => {
    const drawing = await fetched('/shaft/sketch', 'svg', { method: 'POST', body: new URLSearchParams(new FormData(form)) });
    if (drawing) document.querySelector('#sketch').replaceChildren(drawing);
  }));
}

async function follow() {
  const main = await fetched(location.href, 'main').catch(() => null);
  if (main) document.querySelector('main').replaceWith(main);
  if (document.querySelector('[data-refresh]')) setTimeout(follow, 500);
}

if (document.querySelector('[data-refresh]')) setTimeout(follow, 300);
