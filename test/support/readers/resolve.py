"""For each line of standard input, a container file and a reader's schema, prints whether the file can be read
with its own schema, and with that one."""
import base64
import io
import json
import sys

from avro.datafile import DataFileReader
from avro.errors import AvroException
from avro.io import DatumReader
from avro.schema import parse


def reads(file, schema):
    try:
        return len(list(DataFileReader(io.BytesIO(file), DatumReader(readers_schema=schema)))) == 1
    except AvroException:
        return False


for line in sys.stdin:
    pair = json.loads(line)
    file = base64.b64decode(pair["file"])
    print(json.dumps([reads(file, None), reads(file, parse(json.dumps(pair["reader"])))]))
