// Finds, or else installs, what the tests need beyond npm's packages: a browser, Avro readers that are not ours, protoc, databases and Kafka.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** Undefined stands for Playwright's own download. */
export function findBrowser() {
  return process.env.CHROME_PATH || onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable');
}

export function browserOptions() {
  return {
    executablePath: findBrowser(),
    args: ['--disable-background-networking', '--disable-quic', '--disable-gpu'],
  };
}

/** Debian's Python packages are for its own interpreter, which need not be the first on the PATH. */
export function findPythonAvro() {
  return ['/usr/bin/python3', 'python3'].find(
    (python) => spawnSync(python, ['-c', 'import avro, snappy, zstandard']).status === 0,
  );
}

/** The folder of PostgreSQL's programs, which Debian keeps off the PATH. */
export function findPostgres() {
  const debian = '/usr/lib/postgresql';
  const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => b - a) : [];
  const folders = [...versions.map((version) => join(debian, version, 'bin')), dirname(onPath('initdb') ?? '/')];
  return folders.find((folder) =>
    ['initdb', 'postgres', 'psql', 'pg_dump'].every((name) => existsSync(join(folder, name))),
  );
}

export function findMariaDb() {
  return onPath('mariadb') && (onPath('mariadbd') ?? ['/usr/sbin/mariadbd'].find((path) => existsSync(path)));
}

/** Only one that has the well-known types, which it looks for beside its own folder. */
export function findProtoc() {
  const protoc = onPath('protoc');
  return protoc && existsSync(join(protoc, '../../include/google/protobuf/timestamp.proto')) ? protoc : undefined;
}

/** The tests start servers of their own. With no cluster, Debian's PostgreSQL has no service to start. */
function preventPostgresCluster() {
  if (existsSync('/etc/postgresql-common')) return;
  mkdirSync('/etc/postgresql-common/createcluster.d', { recursive: true });
  writeFileSync('/etc/postgresql-common/createcluster.d/no-cluster.conf', 'create_main_cluster = false\n');
}

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const JAVA_LIBRARIES = inProject('node_modules/.cache/java-avro');
const KAFKA = inProject('node_modules/.cache/kafka');
const REGISTRY = inProject('node_modules/.cache/apicurio');
const REGISTRY_VERSION = '2.3.1.Final';

/** The class path of Java's Avro. The tests run Java source files, which takes a JDK. */
export function findJavaAvro() {
  return onPath('javac') && existsSync(JAVA_LIBRARIES) ? join(JAVA_LIBRARIES, '*') : undefined;
}

/** The class path of Apache Kafka's broker, clients and tools. Its certificates are made with OpenSSL. */
export function findKafka() {
  return onPath('javac') && onPath('openssl') && existsSync(KAFKA) ? join(KAFKA, '*') : undefined;
}

/** The jar of Apicurio Registry. */
export function findRegistry() {
  return existsSync(REGISTRY) ? join(REGISTRY, `apicurio-registry-app-${REGISTRY_VERSION}-runner.jar`) : undefined;
}

/** `folder` is there only once it is whole. */
function fetchWithMaven(what, folder, args) {
  if (existsSync(folder)) return;
  const partial = `${folder}.partial`;
  const { status } = spawnSync('mvn', ['-q', '-B', ...args, `-DoutputDirectory=${partial}`], { stdio: 'inherit' });
  if (status === 0) renameSync(partial, folder);
  else console.warn(`Could not fetch ${what}.`);
}

function fetchJavaTools() {
  const dependenciesOf = (pom) => ['-f', inProject(`test/support/${pom}/pom.xml`), 'dependency:copy-dependencies'];
  fetchWithMaven("Java's Avro", JAVA_LIBRARIES, dependenciesOf('readers'));
  fetchWithMaven('Apache Kafka', KAFKA, dependenciesOf('kafka'));
  fetchWithMaven('Apicurio Registry', REGISTRY, [
    ...['-f', inProject('test/support/kafka/pom.xml'), 'dependency:unpack', '-Dmdep.overWriteReleases'],
    `-Dartifact=io.apicurio:apicurio-registry-app:${REGISTRY_VERSION}:tar.gz:all`,
  ]);
}

function install() {
  const packages = [
    ...(findBrowser() ? [] : ['chromium']),
    ...(onPath('avrocat') ? [] : ['avro-bin']),
    ...(findPythonAvro() ? [] : ['python3-avro', 'python3-snappy', 'python3-zstandard']),
    ...(findPostgres() ? [] : ['postgresql']),
    // These have the programs, and no service.
    ...(findMariaDb() ? [] : ['mariadb-server-core', 'mariadb-client-core']),
    // The second has the well-known types.
    ...(findProtoc() ? [] : ['protobuf-compiler', 'libprotobuf-dev']),
    ...['parallel', 'kcat', 'sqlite3', 'openssl'].filter((tool) => !onPath(tool)),
  ];
  if (packages.length > 0 && process.getuid?.() === 0 && onPath('apt-get')) {
    if (packages.includes('postgresql')) preventPostgresCluster();
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    const command = `apt-get update -qq && apt-get install -y -qq --no-install-recommends ${packages.join(' ')}`;
    if (spawnSync(command, { shell: true, stdio: 'inherit', env }).status !== 0)
      console.warn(`Could not install ${packages.join(', ')}.`);
  }
  if (onPath('javac') && onPath('mvn')) fetchJavaTools();
  if (!findBrowser()) execSync('npx playwright install chromium', { stdio: 'inherit' });
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) install();
