package org.anymach.run.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anymach.core.AtomicFile;
import org.anymach.core.Csv;
import org.anymach.core.InputException;
import org.anymach.core.Location;
import org.anymach.core.Numbers;
import org.anymach.core.Text;
import org.anymach.results.ResultsFolder;
import org.anymach.run.RunRequest;

/** The files of a study: its table, its report, and an ordinary results folder for each run. */
public record StudyFolder(Path path) {
  private static final String RUN = "run";
  private static final String STATUS = "status";
  private static final Pattern RUN_NAME = Pattern.compile("run-\\d+");

  /** {@code NAME.study} beside a case. */
  public static StudyFolder beside(Path caseFile) {
    Path results = RunRequest.of(caseFile).folder();
    String name = results.getFileName().toString();
    return new StudyFolder(results.resolveSibling(name.replaceFirst("\\.results$", ".study")));
  }

  public boolean holdsStudy() {
    return Files.isRegularFile(tableFile());
  }

  /** Replaced whole after each run. */
  public Path tableFile() {
    return path.resolve("study.csv");
  }

  public Path reportFile() {
    return path.resolve("report.html");
  }

  public ResultsFolder results(StudyRun run) {
    return new ResultsFolder(path.resolve(run.name()));
  }

  /** Reads the table. */
  public StudyTable read() throws InputException {
    List<String> lines = Text.read(tableFile()).content().lines().toList();
    List<String> header = Csv.split(lines.isEmpty() ? "" : lines.getFirst(), ',');
    int status = header.indexOf(STATUS);
    if (status < 2 || !header.getFirst().equals(RUN)) {
      throw damaged(1, "its columns do not start with run, the varied keys and status");
    }
    List<StudyRun> runs = new ArrayList<>();
    for (int line = 2; line <= lines.size(); line++) {
      if (!lines.get(line - 1).isBlank()) {
        runs.add(run(header, Csv.split(lines.get(line - 1), ','), line));
      }
    }
    return new StudyTable(header.subList(1, status), runs);
  }

  private StudyRun run(List<String> header, List<String> cells, int line) throws InputException {
    if (cells.size() != header.size() || !isRunName(cells.getFirst())) {
      throw damaged(line, "this row is not the name of a run and a value for each column");
    }
    int status = header.indexOf(STATUS);
    Map<String, Double> figures = new LinkedHashMap<>();
    for (int i = status + 1; i < cells.size(); i++) {
      try {
        if (!cells.get(i).isEmpty()) {
          figures.put(header.get(i), Double.parseDouble(cells.get(i).replace("inf", "Infinity")));
        }
      } catch (NumberFormatException _) {
        throw damaged(line, "the value of " + header.get(i) + " is not a number");
      }
    }
    return new StudyRun(cells.getFirst(), cells.subList(1, status), cells.get(status), figures);
  }

  static String runName(int index) {
    return String.format(Locale.ROOT, "run-%02d", index + 1);
  }

  static boolean isRunName(String name) {
    return RUN_NAME.matcher(name).matches();
  }

  void write(StudyTable table) throws IOException {
    List<String> columns = table.columns();
    List<String> header =
        Stream.of(List.of(RUN), table.keys(), List.of(STATUS), columns)
            .flatMap(List::stream)
            .toList();
    StringBuilder text = new StringBuilder(Csv.row(header)).append('\n');
    for (StudyRun run : table.runs()) {
      text.append(run.name());
      for (String value : run.values()) {
        text.append(',').append(Double.isNaN(Plots.number(value)) ? Csv.cell(value) : value);
      }
      text.append(',').append(run.status());
      columns.forEach(column -> text.append(',').append(cell(run.figure(column))));
      text.append('\n');
    }
    AtomicFile.write(tableFile(), text.toString());
  }

  private static String cell(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : Numbers.brief(value);
    }
    return Double.toString(value).replaceFirst("\\.0$", "");
  }

  private InputException damaged(int line, String cause) {
    return new InputException(
        new Location(tableFile(), line),
        "this is not the table of a study: " + cause,
        "Run the study again.");
  }
}
