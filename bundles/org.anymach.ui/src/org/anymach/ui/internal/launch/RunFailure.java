package org.anymach.ui.internal.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.anymach.core.Location;
import org.anymach.results.ResultsFolder;
import org.anymach.ui.Places;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/**
 * Why the solver gave up, with the ways to the line of the case and to the place in the mesh.
 *
 * @param position coordinates between commas
 */
record RunFailure(String message, Optional<Location> location, Optional<String> position) {
  private static final Pattern ERROR = Pattern.compile("(.+?)(?::(\\d+))?: error: (.*)");
  private static final Pattern POSITION =
      Pattern.compile("(?:near|at) \\((-?\\d[-\\d.e]*(?:, -?\\d[-\\d.e]*){1,2})\\)");
  private static final int LINES_SHOWN = 8;

  /** Takes the first error of the output, with the indented lines after it. */
  static RunFailure of(List<String> output, int status) {
    for (int i = 0; i < output.size(); i++) {
      Matcher error = ERROR.matcher(output.get(i));
      if (error.matches()) {
        String cure =
            output.stream()
                .skip(i + 1)
                .takeWhile(line -> line.startsWith(" "))
                .map(String::strip)
                .collect(Collectors.joining("\n"));
        int line = error.group(2) == null ? 0 : Integer.parseInt(error.group(2));
        String cause = error.group(3);
        return new RunFailure(
            cause.substring(0, 1).toUpperCase(Locale.ROOT) + cause.substring(1) + ".\n\n" + cure,
            Optional.of(new Location(Path.of(error.group(1)), line))
                .filter(place -> Files.isRegularFile(place.file())),
            POSITION.matcher(cause).results().map(found -> found.group(1)).findFirst());
      }
    }
    List<String> last = output.subList(Math.max(0, output.size() - LINES_SHOWN), output.size());
    return new RunFailure(
        "The solver ended with status " + status + ".\n\n" + String.join("\n", last),
        Optional.empty(),
        Optional.empty());
  }

  void show(String title, Path results) {
    Map<String, Runnable> ways = new LinkedHashMap<>();
    location.ifPresent(
        place ->
            ways.put(
                place.line() > 0 ? "Go to Line " + place.line() : "Open the File",
                () -> Places.open(place)));
    // The copy among the results has every override applied, and so gives the mesh of the run.
    Path caseAsRun = new ResultsFolder(results).caseFile();
    position
        .filter(_ -> Files.exists(caseAsRun))
        .ifPresent(point -> ways.put("Show in Mesh", () -> Places.openMesh(caseAsRun, point)));
    ways.put("Close", () -> {});
    String[] buttons = ways.keySet().toArray(String[]::new);
    Shell parent = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    String text = LegacyActionTools.escapeMnemonics(message.strip());
    int choice = MessageDialog.open(MessageDialog.ERROR, parent, title, text, SWT.NONE, buttons);
    if (choice >= 0) {
      ways.get(buttons[choice]).run();
    }
  }
}
