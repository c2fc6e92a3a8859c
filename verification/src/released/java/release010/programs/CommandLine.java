package release010.programs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Uses every flag of devs-tools, and each form of file. Its argument is a folder to write in. */
public final class CommandLine {
  private static final String LINE = "release010.trees.Line::of --set size=2 ";

  private static final String EVENTS =
      "time,port,value,item,count,size\n0.5,orders,,café,2,small\n0.5,levels,-3.5,,,\n";

  private final Path folder;

  private CommandLine(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] args) throws IOException {
    CommandLine line = new CommandLine(Path.of(args[0]));
    line.runs();
    line.eventFiles();
    line.experiments();
    line.execute("diagram release010.trees.Fixed::of --set indices=2 --output ~/d.dot", "d.dot");
    line.execute("diagram " + LINE + "--format mermaid --output ~/d.txt", "d.txt");
  }

  private void runs() throws IOException {
    execute("run " + LINE + "--until 4 --seed 5 --trace ~/t.csv --report ~/r.html", "t.csv");
    execute(
        "run " + LINE + "--until 4.0 --resolution 1e-3 --engine hierarchical --trace ~/t.jsonl",
        "t.jsonl");
    execute(
        "run " + LINE + "--until=2 --engine optimistic:2 --trace ~/t.vcd --trace-path workers[1]",
        "t.vcd");
    execute("run " + LINE + "--until 0x1p1 --real-time 0.001 --trace ~/t --trace-format CSV", "t");
    execute(
        "run release010.parts.Echo --until Infinity --class-path ~ --real-time --trace ~/t.ndjson",
        "t.ndjson");
    execute(
        "run release010.trees.Classic.Ranked::new --set dealer.indices=2 --until 1 --trace ~/t"
            + " --trace-format cadmium");
    RuntimeApi.print(Files.readAllLines(folder.resolve("t")).get(0));
    execute(
        "run release010.programs.Sample --set rates=1,2.5 --set open=yes --set size=extra-large");
  }

  private void eventFiles() throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16", "UTF-32", "windows-1252")) {
      feed(EVENTS.getBytes(charset));
    }
    for (String text :
        List.of(
            "sep=;\r\n" + EVENTS.replace(',', ';').replace('.', ',').replace("\n", "\r\n"),
            "Orders of May\n\n" + EVENTS.replace(',', '\t').replace("time", "Time (s)"),
            EVENTS.replace(',', '|').replace("size", "size|notes"),
            "00:00:10:250 levels 5\n"
                + "01:00:00 orders \"green tea\" 1 SMALL\n"
                + "1:00:00.5 levels 1e3\n")) {
      feed(text.getBytes(UTF_8));
    }
    Files.writeString(folder.resolve("in=put.txt"), "1 2\n3.5 4\n");
    execute("run release010.parts.Echo --input ~/in=put.txt --trace ~/t.csv", "t.csv");
  }

  private void feed(byte[] bytes) throws IOException {
    Files.write(folder.resolve("events"), bytes);
    execute("run release010.programs.Sample --input ~/events");
  }

  private void experiments() throws IOException {
    String sweep =
        "experiment release010.trees.Line::of --sweep size=1,2 --until 30 --warm-up 2.5 --seed 9"
            + " --resolution 0.5 --tally out --time-weighted workers[*].digest --at-end"
            + " workers[0].left --results ~/runs.csv ";
    execute(
        sweep
            + "--replications 3 --threads 1 --confidence 0.99 --engine flat --estimates"
            + " ~/means.csv",
        "runs.csv");
    RuntimeApi.print(Files.readAllLines(folder.resolve("means.csv")).size());
    execute(sweep + "--only 2", "runs.csv");
  }

  /** A summary is for people, so only the files and what the models print are shown. */
  private void execute(String command, String... written) throws IOException {
    PrintStream shown = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    org.flatdevs.tools.Main.main(
        Stream.of(command.split(" "))
            .map(word -> word.replace("~", folder.toString()))
            .toArray(String[]::new));
    System.setOut(shown);
    printed.toString(UTF_8).lines().filter(text -> text.startsWith("[")).forEach(shown::println);
    for (String name : written) {
      ToolsApi.show(folder.resolve(name));
    }
  }
}
