import java.nio.file.Path;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.apache.avro.idl.IdlReader;

/** Prints a line of JSON for each IDL file: its main schema, or the error. */
public class ReadIdl {
  public static void main(String[] paths) throws Exception {
    var out = new java.io.PrintStream(System.out, true, "UTF-8");
    var mapper = new ObjectMapper();
    for (String path : paths) {
      try {
        out.println("{\"schema\":" + new IdlReader().parse(Path.of(path)).getMainSchema() + "}");
      } catch (RuntimeException error) {
        out.println("{\"error\":" + mapper.writeValueAsString(error.toString()) + "}");
      }
    }
  }
}
