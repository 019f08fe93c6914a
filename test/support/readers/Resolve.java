import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.*;
import java.util.*;
import org.apache.avro.*;
import org.apache.avro.generic.*;
import org.apache.avro.io.DecoderFactory;

/** For each line of a file, a pair of schemas with some data, prints what Java's checker and its reader make of them. */
public class Resolve {
  public static void main(String[] args) throws Exception {
    var json = new JsonMapper();
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      JsonNode pair = json.readTree(line);
      Schema writer = new Schema.Parser().parse(pair.get("writer").toString());
      Schema reader = new Schema.Parser().parse(pair.get("reader").toString());
      var result = new HashMap<String, Object>();
      try {
        var faults = SchemaCompatibility.checkReaderWriterCompatibility(reader, writer).getResult().getIncompatibilities();
        result.put("faults", faults.stream().map(fault -> fault.getType().name()).toList());
      } catch (AvroRuntimeException error) {
        result.put("faults", List.of(error.toString()));
      }
      var outcomes = new ArrayList<String>();
      for (JsonNode record : pair.get("records")) outcomes.add(outcome(writer, reader, record));
      result.put("outcomes", outcomes);
      System.out.println(json.writeValueAsString(result));
    }
  }

  /** Why it fails, or else whether the value is the "same" as that of the bytes that we resolved it to. */
  static String outcome(Schema writer, Schema reader, JsonNode record) throws Exception {
    Object value;
    try {
      value = read(writer, reader, record.get("written"));
    } catch (AvroRuntimeException | java.io.IOException error) {
      return "fails: " + error.getMessage();
    }
    return record.has("resolved") && Objects.equals(value, read(reader, reader, record.get("resolved"))) ? "same" : "other";
  }

  static Object read(Schema writer, Schema reader, JsonNode base64) throws java.io.IOException {
    // Java wants as many bytes left as an array would need in the reader's type, though the writer's may take fewer.
    byte[] padded = Arrays.copyOf(base64.binaryValue(), base64.binaryValue().length + 256);
    return new GenericDatumReader<>(writer, reader).read(null, DecoderFactory.get().binaryDecoder(padded, null));
  }
}
