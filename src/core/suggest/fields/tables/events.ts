import { shortName } from '../../../avro/schema/names.ts';
import { wordsOf } from '../../../base/text/names.ts';
import { beside, type Clues, type Proposal, sure, type Table, type Values } from '../proposal.ts';
import { key } from '../values/keys.ts';
import { between, counts, ifNumber, numbers, rising, whole } from '../values/numbers.ts';
import { hex, kind, mostly, oneOf, pattern, uuid } from '../values/text.ts';
import { visitorsAction } from './web.ts';

const CHANGE_WORDS = 'connector lsn snapshot binlog';
/** The values of a map of attributes are plain words. */
const json: Values = (clues) => (clues.isItem ? mostly('web mobile api partner') : kind('software.json'))(clues);
/** What sends an `OrderShipped` is the order service. */
const ownService: Values = (clues) => {
  const subject = clues.owners.findLast((word) => /^(?!event|message|envelope|header|meta)[a-z]{3}/.test(word));
  return (subject ? mostly(`${subject}-service ${subject}-gateway`) : kind('software.service'))(clues);
};
const semanticVersion = pattern('[1-3]\\.[0-9]\\.[0-5]');

/** What nearly every event has, and what Kafka and Debezium put around it. */
export const EVENTS: Table = {
  'uuid, guid, uid, unique id, session': [uuid, key],
  'trace id': hex(32),
  'span id': hex(16),
  traceparent: pattern('00-[0-9a-f]{32}-[0-9a-f]{16}-01'),
  'event, event|change|audit type|name|kind, action, operation, command, action|operation|command type': eventNames,
  '=type': (clues) =>
    /([a-z]{3}ed(_?Event)?|Command|Cmd|Envelope)$/.test(clues.record.name) || clues.neighbours.has('aggregate')
      ? eventNames(clues)
      : undefined,
  'activity, activity type': mostly('login view search purchase logout'),
  'message type': mostly('text image notification system'),
  'entity|object|aggregate|resource|target|item|subject type, entity, aggregate': oneOf(
    'order customer product invoice',
  ),
  'version, release, firmware, sdk, app|application|client|software version': [semanticVersion, counts(1.5, 1, 12)],
  'schema|event|api|spec|format|message|protocol version': [mostly('1.0 1.1 2.0'), numbers(1, 2)],
  'revision, generation': counts(2, 1, 30),
  'build, build number, version code': whole(100, 2500),
  source: mostly('web mobile api batch'),
  'producer, producer name|id, event source|producer, source system|service|app|application, change|event|message origin':
    ownService,
  'service, app, application, system, consumer name|id, module, origin, destination, target, downstream':
    kind('software.service'),
  '=publisher': beside('event correlation trace topic', kind('software.service')),
  'consumer, consumer group': kind('software.service'),
  'topic, queue, stream, routing key': kind('software.topic'),
  'partition, shard, partition|shard id|number': whole(0, 11),
  offset: beside('topic partition', rising(1000)),
  'sequence, sequence number|id, ordinal, counter, serial id': rising(1),
  'environment, stage name': mostly('production staging development'),
  'host, hostname, server, node, broker, instance, machine name': kind('web.host'),
  'log level, level name': oneOf('DEBUG INFO WARN ERROR'),
  level: beside('logger message log thread', oneOf('DEBUG INFO WARN ERROR')),
  severity: [mostly('low medium high critical'), whole(1, 5)],
  'error, failure, error|failure|exception message|description|detail|reason|cause': kind('software.error'),
  'error|failure|fault code': [
    mostly('TIMEOUT NOT_FOUND INVALID_INPUT UNAUTHORIZED INTERNAL'),
    numbers(500, 400, 404, 503, 401),
  ],
  'error|failure type|category|kind': oneOf('validation timeout network permission'),
  'exception, exception|error class, exception type': kind('software.exception'),
  'stack, trace, stacktrace, backtrace, traceback': kind('software.stackTrace'),
  'result, outcome, response, result|response status': oneOf('success failure timeout'),
  'result|exit|return code': numbers(0, 1, 2),
  'retries, errors, failures, warnings, timeouts, retry|error|failure|failed count, retry': counts(0.7, 0, 5),
  'attempt, attempts, attempt count|number': counts(0.7, 1, 5),
  'max retries|attempts': numbers(3, 5, 10),
  'ttl, expires in': numbers(3600, 60, 300, 86_400),
  timeout: between(5, 60, 's'),
  'payload, json, metadata, meta, data, context, config, parameter, attribute, property, setting, option, extra, raw, header, argument, input, output, before, after, snapshot data':
    json,
  'checksum, hash, md5, digest': [hex(32), whole(100_000_000, 2_000_000_000)],
  'sha256, signature': hex(64),
  base64: pattern('[A-Za-z0-9]{22}=='),
  'op, op type': mostly('c u d r'),
  connector: mostly('postgresql mysql'),
  snapshot: mostly('false true last'),
  '=name': beside(CHANGE_WORDS, oneOf('dbserver1')),
  '=file': beside(CHANGE_WORDS, pattern('mysql-bin\\.00000[1-9]')),
  '=position': beside(CHANGE_WORDS, rising(154)),
  '=row': beside(CHANGE_WORDS, numbers(0, 1)),
  '=query': beside(CHANGE_WORDS, kind('software.sql')),
  '=sequence': beside('lsn', pattern('\\[null,\\"[2-3][0-9]{7}\\"\\]')),
  gtid: pattern('3e11fa47-71ca-11e1-9e33-c80aa9429562:[1-9][0-9]{3}'),
  'lsn, scn, xmin': rising(24_000_000),
  'tx id': [ifNumber(rising(500)), beside('block blockchain hash', hex(64))],
  'total|collection order': counts(2, 1, 20),
  'database, catalog, keyspace': mostly('shop inventory billing'),
  schema: mostly('public sales'),
  'table, collection, dataset, data collection': kind('software.table'),
  'data schema, schema url|uri': pattern('https://schemas\\.example\\.com/(order|user|payment)/v[12]'),
  'old|new|previous value': beside(
    'field column property attribute changed audit entity',
    oneOf('active pending closed true false'),
  ),
  'notification|email|message template, template': oneOf('welcome order_confirmation password_reset receipt'),
  'notification|email|message|sms status': oneOf('queued sent delivered failed'),
  'threat, attack, threat|attack type|name': oneOf('phishing malware brute_force port_scan'),
  '=action': beside('firewall protocol port threat', oneOf('allow deny drop')),
  '=domain': beside('event aggregate correlation', oneOf('orders payments customers shipping')),
  'actor type': mostly('user system service'),
  'data classification': mostly('internal public confidential'),
};

const ONE_ACTION = /^(add_to_cart|page_?view|product_view|purchase|search|log_?in|sign_?up|checkout|impression)$/;

/** `OrderCreated` has one type of event, and `OrderEvent` has several. */
function eventNames(clues: Clues): Proposal | undefined {
  const { words, record, owners, shape } = clues;
  if (shape !== 'text') return whole(1, 5)(clues);
  const name = shortName(record.name).replace(/_?event$/i, '');

  if (words[0] !== 'action' && /([a-z]{3}ed|\w(Command|Cmd))$/.test(name)) return sure({ options: [name] });
  if (ONE_ACTION.test(wordsOf(name))) return sure({ options: [wordsOf(name)] });
  if (
    ['page', 'url', 'session', 'referrer', 'screen'].some((word) => clues.neighbours.has(word)) ||
    /^click/i.test(name)
  )
    return visitorsAction(clues);
  if (!words.includes('event') && !(words[0] === 'type' || words[0] === 'name'))
    return mostly('create update delete')(clues);
  const subject = /^(|event|message|envelope|header|metadata)$/.test(owners[0] ?? '') ? '' : `${owners[0]}.`;
  return mostly(['created', 'updated', 'deleted'].map((verb) => subject + verb).join(' '))(clues);
}
