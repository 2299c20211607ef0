// For each type: a value as a tester might seed it, another spelling of that value, and a different value.
const NUMBER = ['7', '+07', '8'];
const FRACTION = ['19.90', '19.9', '19.91'];
const TEXT = ['Zoë, "the" one', 'Zoë, "the" one', 'zoë, "the" one'];
const BYTES = ['0x00ff', '\\x00FF', '0x00fe'];
const DATE = ['9 March 2031', '2031-03-09', '2031-03-08'];
const MOMENT = ['2031-03-09T02:30', '2031-03-09 02:30:00', '2031-03-09 02:31'];
const TIME = ['9:30 AM', '09:30:00', '21:30'];
const JSON_ = ['{"b": 1.50, "a": [1]}', '{"a":[1],"b":1.5}', '{"a":[1]}'];
const TRUTH = ['yes', 'true', 'false'];
const UUID = [
  'A0EEBC999C0B4EF8BB6D6BB9BD380A11',
  '{a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11}',
  'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a12',
];

const each = (types, sample) => Object.fromEntries(types.split(', ').map((type) => [type, sample]));
const ranges = (name, low, high, higher) => ({
  [`${name}range`]: [`[${low},${high})`, `["${low}","${high}")`, `[${low},${higher})`],
  [`${name}multirange`]: [`{[${low},${high})}`, `{ [${low},${high}), empty }`, `{[${low},${higher})}`],
});
const named = (one, other) => [one, `pg_catalog.${one}`, other];

export const SAMPLES = {
  postgres: {
    ...each('int2, int4, int8, oid', NUMBER),
    ...each('numeric, float4, float8, money, price', FRACTION),
    ...each('text, varchar, bpchar, name, refcursor', TEXT),
    ...each('timestamp, timestamptz', MOMENT),
    ...each('json, jsonb', JSON_),
    ...each('bit, varbit', ['1', 'b1', '0']),
    ...each('xid, xid8, cid', ['7', '0x7', '8']),
    ...each('pg_snapshot, txid_snapshot', ['10:20:10,14', '10:20:10,14,14', '10:20:']),
    ...each('int2vector, oidvector', ['1 2', '01  2', '2 1']),
    ...each('macaddr, macaddr8', ['08-00-2B-01-02-03', '08:00:2b:01:02:03', '08:00:2b:01:02:04']),
    ...ranges('int4', 1, 5, 6),
    ...ranges('int8', 1, 5, 6),
    ...ranges('num', '1.0', 5, 6),
    ...ranges('date', '2031-01-01', '2031-02-01', '2031-03-01'),
    ...ranges('ts', '2031-01-01', '2031-02-01', '2031-03-01'),
    ...ranges('tstz', '2031-01-01', '2031-02-01', '2031-03-01'),
    bool: TRUTH,
    bytea: BYTES,
    char: ['a', 'a', 'A'],
    date: DATE,
    time: TIME,
    timetz: ['9:30+2', '09:30:00+02:00', '09:31+02'],
    interval: ['1 day', '24 hours', '23:00'],
    uuid: UUID,
    inet: ['2001:DB8:0::1', '2001:db8::1/128', '2001:db8::2'],
    cidr: ['10.1', '10.1.0.0/16', '10.2/16'],
    point: ['1.0, 2', '(1,2)', '(2,1)'],
    line: ['{1.0,-1,0}', '[(0,0),(1,1)]', '{1,1,0}'],
    lseg: ['0,0,1,1', '[(0,0),(1,1)]', '0,0,1,2'],
    // To the = of a box, a path or a circle, the third of these is the same.
    box: ['0,0,1,1', '(1,1),(0,0)', '1,1,2,2'],
    path: ['[(0,0),(1.0,1)]', '[(0,0),(1,1)]', '[(0,0),(2,2)]'],
    circle: ['0,0,1', '<(0,0),1>', '5,5,1'],
    polygon: ['0,0,1,1,1,0', '((0,0),(1,1),(1,0))', '0,0,2,2,2,0'],
    tsvector: ['fat cat', "'cat' 'fat'", 'cat'],
    tsquery: ['fat&cat', "'fat' & 'cat'", 'cat'],
    jsonpath: ['$.a', '$."a"', '$.b'],
    xml: ['<a/>', '<a/>', '<b/>'],
    tid: ['(0,1)', '(00,1)', '(0,2)'],
    pg_lsn: ['0/a', '00/0A', '0/b'],
    aclitem: ['postgres=wr/postgres', 'postgres=rw/postgres', 'postgres=r/postgres'],
    regclass: named('pg_class', 'pg_type'),
    regcollation: named('"C"', '"POSIX"'),
    regconfig: named('english', 'simple'),
    regdictionary: named('simple', 'english_stem'),
    regnamespace: ['PUBLIC', 'public', 'pg_catalog'],
    regoper: ['||/', 'pg_catalog.||/', '|/'],
    regoperator: ['+(int,int)', '+(int4,int4)', '-(int,int)'],
    regproc: named('now', 'pi'),
    regprocedure: named('now()', 'pi()'),
    regrole: ['POSTGRES', 'postgres', 'pg_monitor'],
    regtype: ['int', 'int4', 'text'],
    mood: ['paid', 'paid', 'open'],
    pair: ['(1.0,a)', '(1,"a")', '(1,b)'],
    citext: ['Ada', 'ADA', 'Bob'],
    hstore: ['b=>2, a=>1', '"a"=>"1","b"=>"2"', 'a=>1'],
    ltree: ['a.b', 'a.b', 'a.c'],
  },
  mariadb: {
    ...each('TINYINT, SMALLINT, MEDIUMINT, INT, BIGINT UNSIGNED, INT(5) ZEROFILL, BIT(9)', NUMBER),
    ...each('DECIMAL(6,2), FLOAT, DOUBLE', FRACTION),
    ...each('CHAR(20), VARCHAR(20), TINYTEXT, TEXT, MEDIUMTEXT, LONGTEXT', TEXT),
    ...each('BINARY(2), VARBINARY(9), TINYBLOB, BLOB, MEDIUMBLOB, LONGBLOB', BYTES),
    ...each('DATETIME, TIMESTAMP NULL', MOMENT),
    ...each('GEOMETRY, POINT', ['point(1.0 2)', 'POINT (1 2)', 'POINT(2 1)']),
    'BINARY(16)': ['0xa0eebc999c0b4ef8bb6d6bb9bd380a11', UUID[1], UUID[2]],
    BOOLEAN: TRUTH,
    DATE,
    TIME,
    YEAR: ['31', '2031', '1931'],
    JSON: JSON_,
    "ENUM('open','it''s paid')": ["IT'S PAID", "it's paid", 'open'],
    "SET('red','green','blue')": ['blue,red', '["RED", "blue", "red"]', 'red'],
    LINESTRING: ['LINESTRING(0 0, 1 1)', 'linestring(0 0,1 1)', 'LINESTRING(0 0,2 2)'],
    POLYGON: ['POLYGON((0 0, 1 1, 1 0, 0 0))', 'polygon((0 0,1 1,1 0,0 0))', 'POLYGON((0 0,2 2,1 0,0 0))'],
    MULTIPOINT: ['MULTIPOINT(0 0, 1 1)', 'multipoint(0 0,1 1)', 'MULTIPOINT(0 0)'],
    MULTILINESTRING: ['MULTILINESTRING((0 0, 1 1))', 'multilinestring((0 0,1 1))', 'MULTILINESTRING((0 0,2 2))'],
    MULTIPOLYGON: [
      'MULTIPOLYGON(((0 0, 1 1, 1 0, 0 0)))',
      'multipolygon(((0 0,1 1,1 0,0 0)))',
      'MULTIPOLYGON(((0 0,2 2,1 0,0 0)))',
    ],
    GEOMETRYCOLLECTION: [
      'GEOMETRYCOLLECTION(POINT(1.0 2))',
      'geometrycollection(point(1 2))',
      'GEOMETRYCOLLECTION(POINT(2 1))',
    ],
    UUID,
    INET4: ['10.0.0.01', '10.0.0.1', '10.0.0.2'],
    INET6: ['2001:DB8:0::1', '2001:db8::0001', '2001:db8::2'],
  },
  // SQLite takes any words as a type. These are those in its manual, and what frameworks add.
  sqlite: {
    ...each('INT, INTEGER, TINYINT, SMALLINT, MEDIUMINT, BIGINT, UNSIGNED BIG INT, INT2, INT8', NUMBER),
    ...each('REAL, DOUBLE, DOUBLE PRECISION, FLOAT, NUMERIC, DECIMAL(10,5), MONEY, ANY', FRACTION),
    ...each('CHARACTER(20), VARCHAR(255), VARYING CHARACTER(255), NCHAR(55), NVARCHAR(100), TEXT, CLOB, STRING', TEXT),
    ...each('DATETIME, TIMESTAMP', MOMENT),
    BLOB: BYTES,
    BOOLEAN: TRUTH,
    DATE,
    TIME,
    JSON: JSON_,
  },
};
