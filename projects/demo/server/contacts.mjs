// The demo's address book. It is kept in memory, so it starts afresh with the server.
const TEAMS = 'accounts billing design legal press sales security support'.split(' ');
const ADDRESS = /^[^\s@]{1,64}@[^\s@.]{1,63}(\.[^\s@.]{1,63}){1,4}$/;

const contacts = TEAMS.map((team, index) => ({ id: index + 1, address: `${team}@example.com` }));

export function findContacts(query) {
  const start = query.trim().toLowerCase();
  return [200, contacts.filter(({ address }) => address.startsWith(start))];
}

/** Saving an address again gives the contact that it already has. */
export function saveContact(text) {
  const address = typeof text === 'string' ? text.trim().toLowerCase() : '';
  if (!ADDRESS.test(address)) return [422, { error: 'An address looks like team@example.com.' }];
  const known = contacts.find((contact) => contact.address === address);
  if (known) return [200, known];
  const contact = { id: contacts.length + 1, address };
  contacts.push(contact);
  return [201, contact];
}
