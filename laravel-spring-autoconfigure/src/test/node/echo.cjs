// Two users of an unchanged Laravel Echo talk to the application whose URL is the argument, and print what they hear.
const Pusher = require('pusher-js');

const root = new URL(process.argv[2]);

async function connect(user) {
  const { default: Echo } = await import(`${process.env.NODE_PATH}/laravel-echo/dist/echo.js`);
  return new Echo({
    broadcaster: 'reverb',
    key: 'app',
    wsHost: root.hostname,
    wsPort: root.port,
    forceTLS: false,
    enabledTransports: ['ws'],
    authEndpoint: `${root.origin}/broadcasting/auth`,
    auth: { headers: { 'X-User': user } },
    Pusher,
  });
}

const next = (register) => new Promise((resolve) => register((...values) => resolve(values)));
const subscribed = (channel) => next((done) => channel.subscribed(done)).then(() => channel);
const said = (channel) => next((done) => channel.listen('Said', done)).then(([event]) => event.text);
const names = ([members]) => members.map((member) => member.name).join();

function say(channel, text, headers = {}) {
  return fetch(`${root.origin}/say`, { method: 'POST', headers, body: new URLSearchParams({ channel, text }) });
}

async function hear(channel, text) {
  const heard = said(await subscribed(channel));
  await say(channel.name, text);
  return heard;
}

async function channels(ada) {
  console.log('public:', await hear(ada.channel('news'), '大家好'));
  console.log('private:', await hear(ada.private('inbox.1'), 'for Ada'));
  const [refusal] = await next((done) => ada.private('inbox.2').error(done));
  console.log('refused:', String(refusal.status));

  const own = await subscribed(ada.private('App.Fixtures.Listener.1'));
  const notified = next((done) => own.notification(done));
  await fetch(`${root.origin}/greet`, { method: 'POST' });
  const [notification] = await notified;
  console.log('notification:', notification.type, notification.greeting);
}

async function presence(ada, bo) {
  const adasRoom = ada.join('room.tea');
  console.log('here:', names(await next((done) => adasRoom.here(done))));
  const joining = next((done) => adasRoom.joining(done));
  const bosRoom = bo.join('room.tea');
  console.log('here:', names(await next((done) => bosRoom.here(done))));
  console.log('joining:', (await joining)[0].name);

  const whispered = next((done) => adasRoom.listenForWhisper('status', done));
  bosRoom.whisper('status', { doing: 'typing' });
  const [status, sender] = await whispered;
  console.log('whisper:', status.doing, 'from', sender.user_id);

  const [forAda, forBo] = [said(adasRoom), said(bosRoom)];
  await say(bosRoom.name, 'from Bo', { 'X-Socket-ID': bo.socketId() });
  await say(adasRoom.name, 'from Ada', { 'X-Socket-ID': ada.socketId() });
  console.log(`to others: ${await forAda}; then Bo hears: ${await forBo}`);

  const leaving = next((done) => adasRoom.leaving(done));
  bo.leave('room.tea');
  console.log('leaving:', (await leaving)[0].name);
}

async function main() {
  const ada = await connect('1');
  await channels(ada);
  ada.leaveAllChannels();
  await presence(ada, await connect('2'));
}

setTimeout(() => process.exit(1), 60_000);
main().catch(console.error).finally(() => process.exit());
