// Keeps the bell and the open conversation current. Laravel Echo would do the same; this needs no build step.
const NOTIFICATION = 'Illuminate\\Notifications\\Events\\BroadcastNotificationCreated';
const listeners = [...document.querySelectorAll('[data-channel]')];

function ring(bell) {
  const count = bell.querySelector('.count');
  count.textContent = Number(count.textContent) + 1;
}

function showReply(template, reply) {
  if (document.getElementById(`reply-${reply.id}`)) {
    return;
  }
  const article = template.content.firstElementChild.cloneNode(true);
  article.id = `reply-${reply.id}`;
  article.classList.toggle('from-agent', reply.fromAgent);
  article.querySelector('b').textContent = reply.author;
  article.querySelector('.text').textContent = reply.body;
  template.before(article);

  const badge = document.querySelector('h1 .badge');
  badge.className = `badge ${reply.status.toLowerCase()}`;
  badge.textContent = JSON.parse(template.dataset.statuses)[reply.status];
  document.querySelectorAll('select#status').forEach((select) => (select.value = reply.status));
}

async function permit(socketId, channel) {
  if (!channel.startsWith('private-')) {
    return {};
  }
  const answer = await fetch(new URL('broadcasting/auth', import.meta.url), {
    method: 'POST',
    body: new URLSearchParams({ socket_id: socketId, channel_name: channel }),
  });
  return answer.ok ? answer.json() : {};
}

function connect() {
  const socket = new WebSocket(new URL('app/app', import.meta.url).href.replace(/^http/, 'ws'));
  const send = (event, data) => socket.send(JSON.stringify({ event, data }));
  const actions = {
    'pusher:connection_established': (_, { socket_id }) =>
      listeners.forEach(async ({ dataset: { channel } }) =>
        send('pusher:subscribe', { channel, ...(await permit(socket_id, channel)) })),
    'pusher:ping': () => send('pusher:pong', {}),
    'pusher_internal:subscription_succeeded': (listener) => listener.toggleAttribute('data-live', true),
    'reply.posted': showReply,
    [NOTIFICATION]: ring,
  };
  socket.onmessage = (message) => {
    const { event, channel, data } = JSON.parse(message.data);
    actions[event]?.(listeners.find((listener) => listener.dataset.channel === channel), JSON.parse(data));
  };
  socket.onclose = () => {
    listeners.forEach((listener) => listener.removeAttribute('data-live'));
    setTimeout(connect, 3000);
  };
}

if (listeners.length > 0) {
  connect();
}
