'use strict';

const live = document.getElementById('live');
const interval = Number(live.dataset.refresh);

document.addEventListener('submit', event => {
    const question = event.target.dataset.confirm;
    if (question && !window.confirm(question)) {
        event.preventDefault();
    }
});

// Rows must not move under someone who is reading them or is about to press a button.
function isInUse() {
    return live.querySelector('details[open], button:hover, :focus-visible') !== null || !getSelection().isCollapsed;
}

async function load() {
    const response = await fetch(location.href, {redirect: 'error', headers: {'X-Requested-With': 'XMLHttpRequest', Accept: 'text/html'}});
    const fresh = new DOMParser().parseFromString(await response.text(), 'text/html').getElementById('live');
    if (!response.ok || fresh === null) {
        throw new Error(`The dashboard answered ${response.status}.`);
    }
    if (!isInUse() && fresh.innerHTML !== live.innerHTML) {
        live.replaceChildren(...fresh.childNodes);
    }
}

async function refresh() {
    if (!document.hidden && !isInUse()) {
        document.getElementById('stale').hidden = await load().then(() => true, () => false);
    }
    setTimeout(refresh, interval);
}

if (interval > 0) {
    setTimeout(refresh, interval);
}
