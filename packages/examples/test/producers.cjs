// The code under test: XML from two real libraries.
const { Feed } = require('feed');
const { create } = require('xmlbuilder2');

const SOAP = 'http://schemas.xmlsoap.org/soap/envelope/';
const ORDER = 'urn:example:order';

exports.posts = [
  { slug: 'tides', title: 'Tides & currents', date: new Date('2026-03-01T08:00:00Z') },
  { slug: 'knots', title: 'Five knots', date: new Date('2026-03-08T08:00:00Z') },
];

exports.atomFeed = (posts) => {
  const feed = new Feed({ title: 'Harbour notes', id: 'urn:example:harbour', updated: new Date() });
  for (const { slug, title, date } of posts) feed.addItem({ title, date, link: `https://example.org/${slug}` });
  return feed.atom1();
};

exports.lines = [
  { sku: 'A-1', qty: 3 },
  { sku: 'B-2', qty: 1 },
];

exports.soapOrder = (lines) => {
  const envelope = create({ version: '1.0' }).ele(SOAP, 's:Envelope');
  envelope.ele(SOAP, 's:Header').ele('urn:example:trace', 'RequestId').txt(crypto.randomUUID());
  const order = envelope.ele(SOAP, 's:Body').ele(ORDER, 'order', { id: 17 });
  for (const line of lines) order.ele(ORDER, 'line', line);
  return envelope.end();
};

exports.deployment = (services) => {
  const root = create().ele('deployment', { generated: new Date().toISOString() });
  for (const { name, port, about } of services) {
    const service = root.ele('service', { name, port });
    service.ele('about').txt(about);
    for (const run of ['migrate', 'start']) service.ele('step', { run });
  }
  return root.end({ prettyPrint: true });
};

exports.services = [
  { name: 'search', port: 9200, about: 'Finds things.' },
  { name: 'web', port: 8080, about: 'Serves the shop to customers.' },
];

exports.fixture = (name) => `${__dirname}/../../../test-fixtures/${name}`;
